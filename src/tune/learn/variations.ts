import { sourceNamed } from '../../model/component.ts';
import { LOADING } from '../../model/data.ts';
import { NOT_SUPPLIED } from '../../model/learned.ts';
import { isNew } from '../../model/support/is-new.ts';
import { keyOf, propAt, type Props, type Value } from '../../model/value.ts';
import type { Tweak } from '../search/tweaks.ts';
import { tweakOf } from './differences.ts';
import { withPartsOf } from './draft.ts';
import type { Explorer, Visit } from './explore-worlds.ts';
import { signsOf } from './rank.ts';
import { trimmed } from './trim.ts';

const MAX_VARIATIONS = 12;

/** The other side of each gate, as the tweaks that lead there from `usual`, the props of the best visit. */
export async function variationsOf(
  explorer: Explorer,
  best: Visit,
  usual: Props,
  others: Visit[],
): Promise<Tweak[][]> {
  const { worlds, marks } = explorer;
  const shown = new Set(signsOf(marks, best.outcome));
  const lacking = (key: string): Value =>
    sourceNamed(worlds.component, key)?.isState ? NOT_SUPPLIED : LOADING;
  const variations: Tweak[][] = [];
  // A package complains of a missing provider, which makes that no state of the application.
  const quietFirst = others
    .filter((each) => !each.outcome.flaws)
    .sort((a, b) => a.outcome.warnings.length - b.outcome.warnings.length);
  for (const visit of quietFirst) {
    const isNews = signsOf(marks, visit.outcome).filter((sign) => isNew(shown, sign)).length > 0;
    if (!isNews || variations.length === MAX_VARIATIONS) continue;
    // What was read only later is no difference between the two.
    const world = visit.world.map((source) => {
      const later = source.draft.isOn
        ? best.world.find(({ key }) => key === source.key)
        : undefined;
      return { ...source, draft: withPartsOf(source.draft, later?.draft) };
    });
    const props = await trimmed(explorer, { ...visit, world, props: worlds.propsOf(world) }, usual);
    variations.push(
      Object.keys({ ...usual, ...props })
        .filter((key) => keyOf(propAt(props, key)) !== keyOf(propAt(usual, key)))
        .map((key) =>
          tweakOf(key, propAt(usual, key), Object.hasOwn(props, key) ? props[key]! : lacking(key)),
        ),
    );
  }
  return variations;
}
