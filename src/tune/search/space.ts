import { sortedProps, withChildFor } from '../../fixtures/cases/case-of.ts';
import { fitProps } from '../../fixtures/cases/keep-cases.ts';
import { planOf, surroundingOf, typesOfNeed, type VariantPlan } from '../../fixtures/cases/plan.ts';
import { splitLearned } from '../../fixtures/cases/with-learned.ts';
import { conformEntries } from '../../fixtures/values/conform.ts';
import { ROOT } from '../../fixtures/values/value-path.ts';
import type { Case, Surrounding } from '../../model/case.ts';
import { needOf, type Component, type Need } from '../../model/component.ts';
import { isNew } from '../../model/support/is-new.ts';
import { propAt, type Props } from '../../model/value.ts';
import type { Lesson } from '../learn/learn.ts';
import { graft, leafAt, quickKey, tweaksOf, tweaksOfNeed, type Tweak } from './tweaks.ts';

/** A case that is being tried. It gets a title once it is kept. */
export interface Candidate extends Case {
  plan: VariantPlan;
}

const propsKey = (props: Props): string =>
  Object.entries(props)
    .map(([name, value]) => `${name}=${quickKey(value)}`)
    .join();

export const needIdsOf = ({ surroundings }: Case): string =>
  surroundings.map(({ id }) => id).join('\n');

export const keyOfCandidate = ({ props, surroundings, steps }: Case): string =>
  [
    propsKey(props),
    JSON.stringify(steps),
    ...surroundings.map((outer) => outer.id + propsKey(outer.props)),
  ].join('\n');

/** The candidates that a component can have, and the moves between them. */
export class Space {
  readonly plans: VariantPlan[];
  private readonly tweaks: Map<VariantPlan, Tweak[]>;
  private readonly usual: Map<string, Surrounding>;
  private readonly shown = new WeakMap<Candidate, Tweak[]>();

  /** The data that was learned, which no plan would give. */
  private readonly learned: Props;

  constructor(
    readonly component: Component,
    { usual, variations }: Pick<Lesson, 'usual' | 'variations'> = { usual: {}, variations: [] },
  ) {
    const [refitted, learned] = splitLearned(component, usual);
    const laid = (props: Props): Props => ({
      ...props,
      ...Object.fromEntries(
        Object.entries(refitted).filter(([name]) => Object.hasOwn(props, name)),
      ),
      ...learned,
    });
    this.learned = learned;
    this.plans = planOf(component).map((plan) => ({
      ...plan,
      required: laid(plan.required),
      base: laid(plan.base),
      all: laid(plan.all),
    }));
    const outer = component.needs.flatMap((need) => tweaksOfNeed(component, need));
    const keys = new Set<string>();
    const taught = variations
      .flat()
      .filter(({ name, value }) => isNew(keys, name + quickKey(value)));
    this.tweaks = new Map(
      this.plans.map((plan) => [plan, [...taught, ...tweaksOf(plan), ...outer]]),
    );
    this.usual = new Map(component.needs.map((need) => [need.id, surroundingOf(component, need)]));
  }

  of(plan: VariantPlan, props: Props, needs: Need[]): Candidate {
    return this.within(
      {
        title: '',
        plan,
        props: sortedProps(withChildFor(this.component, props)),
        surroundings: [],
      },
      needs,
    );
  }

  fromCase(entry: Case): Candidate {
    const { variant, props } = fitProps(this.component, { ...this.learned, ...entry.props });
    const surroundings = entry.surroundings.map((outer) => ({
      ...outer,
      id: needOf(this.component, outer)!.id,
    }));
    return {
      ...entry,
      props,
      surroundings,
      plan: this.plans.find(({ types }) => types.variant === variant)!,
    };
  }

  within(candidate: Candidate, needs: Need[]): Candidate {
    const surroundings = needs.map(
      ({ id }) => candidate.surroundings.find((outer) => outer.id === id) ?? this.usual.get(id)!,
    );
    return { ...candidate, surroundings };
  }

  tweaksFor({ plan, surroundings }: Candidate): Tweak[] {
    return this.tweaks
      .get(plan)!
      .filter(({ need }) => need === undefined || surroundings.some(({ id }) => id === need));
  }

  /** The tweaks that set a candidate apart from the required props in the usual surroundings. */
  tweaksIn(candidate: Candidate): Tweak[] {
    const shows = ({ need, name, steps, leaf }: Tweak): boolean => {
      const [props, usual] =
        need === undefined
          ? [candidate.props, candidate.plan.required]
          : [
              candidate.surroundings.find(({ id }) => id === need)!.props,
              this.usual.get(need)!.props,
            ];
      const key = quickKey(leaf);
      return (
        quickKey(leafAt(propAt(props, name), steps)) === key &&
        quickKey(leafAt(propAt(usual, name), steps)) !== key
      );
    };
    if (!this.shown.has(candidate))
      this.shown.set(candidate, this.tweaksFor(candidate).filter(shows));
    return this.shown.get(candidate)!;
  }

  /** The result fits its types just as a kept case must, so a later run leaves it alone. */
  tweaked(candidate: Candidate, tweaks: Tweak[]): Candidate {
    const { component } = this;
    const apply = (props: Props, need: Need | undefined): Props => {
      const own = tweaks.filter((tweak) => tweak.need === need?.id);
      const types = need && own.length > 0 ? typesOfNeed(component, need) : candidate.plan.types;
      let changed: Props = {};
      for (const { name, value, steps } of own.toSorted((a, b) => a.steps.length - b.steps.length))
        changed = {
          ...changed,
          [name]: graft(propAt(changed, name) ?? propAt(props, name), value, steps),
        };
      const fields = types.variant.fields.filter(({ name }) => Object.hasOwn(changed, name));
      return {
        ...props,
        ...splitLearned(component, changed)[1],
        ...conformEntries(types, changed, { kind: 'object', fields }, ROOT).value,
      };
    };
    const surroundings = candidate.surroundings.map((outer) => ({
      ...outer,
      props: apply(outer.props, needOf(component, outer)!),
    }));
    const props = sortedProps(withChildFor(component, apply(candidate.props, undefined)));
    return { title: '', plan: candidate.plan, props, surroundings };
  }

  /** What can be taken back: the names of props, and the surroundings, that are not as usual. */
  extrasOf({ plan, props, surroundings }: Candidate): (string | Surrounding)[] {
    return [
      ...Object.keys(props).filter(
        (name) => quickKey(propAt(props, name)) !== quickKey(propAt(plan.required, name)),
      ),
      ...surroundings.filter(
        ({ id, props: own }) => propsKey(own) !== propsKey(this.usual.get(id)!.props),
      ),
    ];
  }

  without({ plan, props, surroundings }: Candidate, extras: (string | Surrounding)[]): Candidate {
    const left = Object.entries(props).filter(([name]) => !extras.includes(name));
    return {
      title: '',
      plan,
      props: sortedProps({ ...plan.required, ...Object.fromEntries(left) }),
      surroundings: surroundings.map((outer) =>
        extras.includes(outer) ? this.usual.get(outer.id)! : outer,
      ),
    };
  }
}
