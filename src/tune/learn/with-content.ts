import { distinctCases } from '../../fixtures/cases/case-of.ts';
import { LOADED, REQUIRED_ONLY } from '../../fixtures/cases/titles.ts';
import type { Case, KeptCases } from '../../model/case.ts';
import { dataIn } from '../../model/data.ts';
import type { Outcome } from '../messages.ts';
import type { Renders } from '../search/trials.ts';
import type { Tuned } from '../search/tune-cases.ts';
import { contentOf, drawnByAll, type OwnMarks, tagsDrawn, tagsInAll } from './content.ts';
import { isShownIn } from './trim.ts';

/** The kept cases with how much of the component they draw. New ones are titled "loaded" only if data shows. */
export async function withContent(
  { kept, hits, drawn: plain, waiting = [], supplyLine, sameness }: Tuned & { kept: KeptCases },
  marks: OwnMarks,
  render: Renders,
  isFresh: boolean,
): Promise<KeptCases> {
  let drawn = plain ?? {};
  for (const entry of [...kept.cases, ...(kept.interactions ?? [])])
    if (entry.steps && tagsDrawn(marks, drawn) < tagsInAll(marks))
      drawn = drawnByAll([{ drawn }, await render(entry)]);
  const content = contentOf(marks, { drawn, hits, waiting, isBlank: sameness?.kind === 'empty' });
  const [first, ...others] = kept.cases as [Case];
  const isMistitled =
    isFresh &&
    content.line !== undefined &&
    first.title === LOADED &&
    !showsData(first, await render(first));
  return {
    ...kept,
    cases: isMistitled
      ? distinctCases([{ ...first, title: REQUIRED_ONLY }, ...others])
      : kept.cases,
    tuning: {
      ...kept.tuning!,
      content: {
        ...content,
        ...(content.line !== undefined && supplyLine && { supply: supplyLine }),
      },
    },
  };
}

const showsData = ({ props }: Case, { traits }: Outcome): boolean =>
  isShownIn(traits, Object.values(dataIn(props)));
