import { sample, stringMatching } from 'fast-check';
import type { Gestures } from '../../messages.ts';
import { boxesWith, labelOf, nameOf } from './fields.ts';
import type { Rules } from './rules.ts';

const BY_TYPE: Record<string, string> = {
  email: 'user@example.com',
  url: 'https://example.com',
  tel: '2025550123',
  password: 'Secret-123!',
  number: '2',
  date: '2024-01-20',
  time: '09:30',
  month: '2024-01',
  'datetime-local': '2024-01-20T09:30',
};

const CODE = '123456';
const LATER_DATE = '2030-01-20';

/** By the words of a field's names, or of what the form says about it. */
const BY_WORD: [RegExp, string][] = [
  [/e-?mail/i, BY_TYPE.email!],
  [/passw/i, BY_TYPE.password!],
  [/url|website|link/i, BY_TYPE.url!],
  [/phone|mobile/i, BY_TYPE.tel!],
  [/otp|\bcode\b|\bpin\b/i, CODE],
  [/zip|postal/i, '10001'],
  [/amount|price|quantity|\bage\b|\bcount\b|numeric|decimal|integer|\bnumber\b/i, '20'],
  [/uuid/i, '123e4567-e89b-42d3-a456-426614174000'],
  [/\bdate\b/i, BY_TYPE.date!],
  [/slug|lower-?case/i, 'sample'],
];

/** For a form that refuses a text, and does not say why. */
const OTHERS = {
  number: ['50', '1', '500', '5', '0.5', '5000'],
  text: [
    'A longer sample of text.',
    '20',
    BY_TYPE.email!,
    'sample',
    BY_TYPE.password!,
    BY_TYPE.url!,
    CODE,
    'A',
  ],
};

const SPEAKS_OF_LENGTH = /char|letter|digit|long|short|length/i;
export const MAX_LENGTH = 1000;

export const isNumeric = (text: string): boolean => /^-?\d+(\.\d+)?$/.test(text);

export const wordsAbout = (field: Element): string =>
  [
    ...['name', 'id', 'autocomplete', 'inputmode', 'placeholder'].map((name) =>
      field.getAttribute(name),
    ),
    labelOf(field),
  ].join(' ');

/** Stretched or cut, and still of the same kind. */
export function sized(text: string, length: number): string {
  if (text.includes('@')) return text.padStart(length, 'u');
  return text.padEnd(length, isNumeric(text) ? '0' : 'x').slice(0, length);
}

function fitted(
  text: string,
  { min, max, minLength = 0, maxLength = Infinity, isNumber }: Rules,
): string {
  if (!isNumber)
    return sized(text, Math.min(Math.max(text.length, minLength), maxLength, MAX_LENGTH));
  const number = isNumeric(text) ? Number(text) : 20;
  return String(Math.min(Math.max(number, min ?? -Infinity), max ?? Infinity));
}

function usualText(field: HTMLInputElement, rules: Rules): string {
  const about = `${wordsAbout(field)} ${rules.formats.join(' ')}`;
  const box = boxesWith(field).indexOf(field);
  if (box >= 0) return String((box + 1) % 10);
  // A one-time password or a PIN takes digits, whatever its name and type say.
  if (/one-time/i.test(about) || (/passw/i.test(about + field.type) && /numeric/.test(about)))
    return CODE;
  if (field.type === 'password' && /current|old/i.test(about)) return 'Former-123!';
  if (/^(date|time|month)/.test(field.type) && (field.min || field.max))
    return field.min || field.max;
  return (
    BY_TYPE[field.type] ??
    BY_WORD.find(([words]) => words.test(about))?.[1] ??
    (isNumeric(field.value) ? '20' : field.localName === 'textarea' ? 'A short message.' : 'Sample')
  );
}

/** The shortest of a few texts that a pattern allows, if it is one that fast-check can read. */
function textsMatching({ source }: RegExp): string[] {
  try {
    return sample(stringMatching(new RegExp(source), { size: 'small' }), { seed: 1, numRuns: 20 })
      .filter((text) => /^[!-~]([ -~]*[!-~])?$/.test(text))
      .sort((a, b) => a.length - b.length);
  } catch (error) {
    if (/not implemented|unsupported|invalid regular/i.test(String(error))) return [];
    throw error;
  }
}

/** A number that a form's message or its source sets against a field. */
export interface Edge {
  isLength: boolean;
  /** The limit, if the field must stay above it, and if below. */
  min: number;
  max: number;
}

export const edgesInSource = (field: Element, { comparisons }: Gestures): Edge[] =>
  comparisons
    .filter(({ name }) =>
      [nameOf(field), labelOf(field)].some((own) =>
        own.replace(/\W/g, '').toLowerCase().endsWith(name),
      ),
    )
    .map(({ isLength, below }) => ({ isLength, min: below + 1, max: below }));

export const edgesInMessage = (message: string, refused: string): Edge[] =>
  (message.match(/(?<![\w.])-?\d+(\.\d+)?/g) ?? []).slice(0, 2).flatMap((digits) => {
    const kinds = SPEAKS_OF_LENGTH.test(message)
      ? [true]
      : isNumeric(refused)
        ? [false]
        : [false, true];
    return kinds.map((isLength) => ({ isLength, min: Number(digits), max: Number(digits) }));
  });

/** What to type into a field, the most likely to pass first. `message` is what the form said of it. */
export function* textsFor(
  field: HTMLInputElement,
  rules: Rules,
  message = '',
  edges: Edge[] = [],
): Generator<string> {
  const usual = usualText(field, rules);
  const atEdges = (shift: number): string[] =>
    edges.flatMap(({ isLength, min }) => {
      if (!isLength) return [String(min + shift)];
      const text =
        /digit/i.test(message) && !/passw/i.test(wordsAbout(field) + field.type) ? CODE : usual;
      return min + shift > 0 && min < MAX_LENGTH ? [sized(text, min + shift)] : [];
    });
  const isNumber = rules.isNumber || isNumeric(usual);
  const others =
    field.type in BY_TYPE && /^(date|month)/.test(field.type)
      ? [LATER_DATE, '1990-01-20'].map((date) => (date + usual.slice(10)).slice(0, usual.length))
      : isNumber
        ? OTHERS.number
        : OTHERS.text;
  const texts = [
    ...atEdges(0),
    ...BY_WORD.flatMap(([words, text]) => (words.test(message) ? [text] : [])),
    usual,
    ...atEdges(1),
    ...atEdges(-1),
    ...(rules.patterns.length > 0
      ? [field.placeholder.replace(/^e\.g\.? /i, ''), usual.toUpperCase()]
      : []),
    ...others,
  ]
    .filter(Boolean)
    .map((text) => fitted(text, rules));
  const matches = (text: string): boolean => rules.patterns.every((each) => text.search(each) >= 0);
  yield* texts.filter(matches);
  for (const pattern of rules.patterns)
    yield* textsMatching(pattern)
      .filter((text) => matches(text) && fitted(text, rules) === text)
      .slice(0, 1);
  yield* texts;
}
