import { planOf, type VariantPlan } from '../../fixtures/cases/plan.ts';
import { titlePart } from '../../fixtures/cases/titles.ts';
import { canMake, makeField } from '../../fixtures/values/make-field.ts';
import { isIn, isInAny, labelOf, withoutCast } from '../../fixtures/values/states.ts';
import { hintAt, pathOfProp } from '../../fixtures/values/value-path.ts';
import type { Component, Need } from '../../model/component.ts';
import { ITEM } from '../../model/hint.ts';
import { membersOf, type Field } from '../../model/shape.ts';
import { isNew } from '../../model/support/is-new.ts';
import { isTagged, keyOf, propAt, type Value } from '../../model/value.ts';

/** One change to a candidate: a value for a prop, or for a part of one. */
export interface Tweak {
  name: string;
  /** The need whose prop it is. */
  need?: string;
  /** The prop's whole value. */
  value: Value;
  /** The path from there to the part that it is about, and what stands there. */
  steps: string[];
  leaf: Value;
  /** How a title names it. */
  part: string;
  /** It merely gives the prop its usual value. */
  isPlain?: true;
  /** It is worth a case only if it reaches a branch. */
  isLongShot?: true;
}

const keys = new WeakMap<object, string>();

/** `keyOf`, for values that are compared over and over. */
export function quickKey(value: Value | undefined): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? '';
  if (!keys.has(value)) keys.set(value, keyOf(value));
  return keys.get(value)!;
}

export function leafAt(given: Value | undefined, [step, ...rest]: string[]): Value | undefined {
  if (step === undefined || given === undefined) return given;
  const value = withoutCast(given);
  if (Array.isArray(value)) return step === ITEM ? leafAt(value[0], rest) : undefined;
  const isThere = isTagged(value) && value.kind === 'object' && Object.hasOwn(value.entries, step);
  return isThere ? leafAt(value.entries[step], rest) : undefined;
}

/** `onto` with the part at the path taken from `from`, so that tweaks of one prop add up. */
export function graft(onto: Value | undefined, from: Value, steps: string[]): Value {
  const [step, ...rest] = steps;
  const part = step === undefined ? undefined : leafAt(from, [step]);
  if (step === undefined || part === undefined || onto === undefined) return from;
  if (Array.isArray(onto)) return [graft(onto[0], part, rest), ...onto.slice(1)];
  if (!isTagged(onto)) return from;
  if (onto.kind === 'cast') return { kind: 'cast', value: graft(onto.value, from, steps) };
  if (onto.kind !== 'object' || step === ITEM) return from;
  return { ...onto, entries: { ...onto.entries, [step]: graft(leafAt(onto, [step]), part, rest) } };
}

/** Unusual values, kept only if a render shows that they reach a branch. */
function longShots({ types }: VariantPlan, field: Field): [Value, string][] {
  const hint = hintAt(types, pathOfProp(field.name, false));
  return membersOf(field.prefers ?? field.shape, types.definitions)
    .flatMap((shape): [Value, string][] => {
      if (shape.kind === 'boolean') return [[false, 'false']];
      if (shape.kind === 'number' && !hint.closed)
        return [0, 1, 2, 100].map((number) => [number, String(number)]);
      if (shape.kind !== 'function') return [];
      return membersOf(shape.returns, types.definitions).some(({ kind }) => kind === 'boolean')
        ? [true, false].map((returns) => [{ kind: 'function', returns }, `returns ${returns}`])
        : [];
    })
    .filter(([value]) => !isInAny(hint.refuses, value));
}

/** The tweaks of one variant of the props, the most promising first. */
export function tweaksOf(plan: VariantPlan): Tweak[] {
  const { types, all, required, choices } = plan;
  const fields = types.variant.fields.filter(canMake);
  const whole = (name: string, value: Value, part: string): Tweak => ({
    name,
    value,
    steps: [],
    leaf: value,
    part,
  });
  const chosen = choices.map((choice): Tweak => ({
    ...whole(choice.name, choice.value, titlePart(choice)),
    need: choice.need,
    steps: choice.path.slice(1),
    leaf: choice.leaf,
  }));
  const plain = fields.flatMap((field) =>
    [makeField(types, field, pathOfProp(field.name, false)), propAt(all, field.name)].flatMap(
      (value) => {
        if (value === undefined) return [];
        const part = titlePart({ path: [field.name], label: labelOf(value) });
        return typeof value === 'boolean'
          ? [whole(field.name, value, part)]
          : [{ ...whole(field.name, value, `with ${field.name}`), isPlain: true as const }];
      },
    ),
  );
  const unlikely = fields.flatMap((field) =>
    longShots(plan, field).map(([value, label]) => ({
      ...whole(field.name, value, titlePart({ path: [field.name], label })),
      isLongShot: true as const,
    })),
  );
  const seen = new Set(Object.entries(required).map(([name, value]) => ` ${name} ${keyOf(value)}`));
  const distinct = [...chosen, ...plain, ...unlikely].filter(({ need = '', name, value }) => {
    const key = `${need} ${name} ${quickKey(value)}`;
    return isNew(seen, key);
  });
  const rankOf = (tweak: Tweak): number => {
    const { conditions } = hintAt(types, { path: [tweak.name, ...tweak.steps] });
    const isHandler = /^on[A-Z]/.test(tweak.name);
    return (conditions || tweak.need ? 0 : isHandler ? 4 : 1) + (tweak.isLongShot ? 2 : 0);
  };
  return distinct.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** The tweaks of a parent's or provider's own props. The plan already has those of a bare context. */
export function tweaksOfNeed(component: Component, need: Need): Tweak[] {
  if (typeof need.type === 'string' || !need.generated) return [];
  const name = need.type.members?.at(-1) ?? need.type.name;
  if (name === 'Provider' && !need.spare) return [];
  const [plan] = planOf({ ...component, variants: [need.generated], hints: {}, needs: [] });
  return tweaksOf(plan!)
    .filter(({ steps, leaf }) => steps.length > 0 || isIn('truthy', leaf))
    .map((tweak) => ({
      ...tweak,
      need: need.id,
      part: `${tweak.part} (outside)`,
      isLongShot: true,
    }));
}
