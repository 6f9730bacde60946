import type { Locator, UserStep } from '../../../model/steps.ts';
import { isNumeric, MAX_LENGTH, sized, type Edge } from './field-text.ts';
import { writing } from './filling.ts';
import type { Rules } from './rules.ts';

/** A text field of a form that was sent. */
export interface AcceptedField {
  target: Locator;
  text: string;
  rules: Rules;
  edges: Edge[];
  /** The browser lets no more be typed than its limit. */
  isCapped: boolean;
  /** The fields that must hold the same. */
  repeats: Locator[];
}

const SIDES = ['below', 'above', 'least', 'most'] as const;
type Sides = Partial<Record<(typeof SIDES)[number], string>>;

/** The text that was accepted tells which way each edge limits it. */
function sidesOf({ text, rules, edges, isCapped }: AcceptedField): Sides {
  const isLength =
    (rules.minLength ?? rules.maxLength) !== undefined ||
    !isNumeric(text) ||
    edges.some((edge) => edge.isLength && !rules.isNumber && edge.min === text.length);
  const size = isLength ? text.length : Number(text);
  const own = edges.filter((edge) => edge.isLength === isLength);
  const min = (isLength ? rules.minLength : rules.min) ?? own.find((edge) => edge.min <= size)?.min;
  const max =
    (isLength ? rules.maxLength : rules.max) ??
    own.find((edge) => edge.max >= size && edge.min !== min)?.max;
  const at = (limit: number | undefined, shift: number): string | undefined => {
    if (limit === undefined) return undefined;
    if (!isLength) return String(Number((limit + shift).toFixed(6)));
    const stretched = limit + shift > 0 && limit <= MAX_LENGTH ? sized(text, limit + shift) : '';
    return stretched && stretched.length === limit + shift ? stretched : undefined;
  };
  // A text that is cut short loses its form.
  const isCut =
    isLength && min !== undefined && (min < 2 || (min < size && rules.patterns.length > 0));
  return {
    below: at(min, -1),
    above: isCapped ? undefined : at(max, 1),
    least: isCut ? undefined : at(min, 0),
    most: at(max, 0),
  };
}

/** Steps that send a filled form just outside its fields' limits, and then just inside them. */
export function limitRounds(fields: AcceptedField[], submit: UserStep): UserStep[][] {
  const limited = fields.map((field) => ({ ...field, sides: sidesOf(field), holds: field.text }));
  return SIDES.flatMap((side) => {
    const isInside = side === 'least' || side === 'most';
    // The form has been sent with these texts already.
    if (limited.every(({ sides, text }) => (sides[side] ?? text) === text)) return [];
    const steps = limited.flatMap((field) => {
      const wanted = field.sides[side] ?? (isInside ? field.text : field.holds);
      if (wanted === field.holds) return [];
      field.holds = wanted;
      return [field.target, ...field.repeats].flatMap((target) => writing(target, wanted, false));
    });
    return [[...steps, submit]];
  });
}
