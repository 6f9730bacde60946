import type { Draft } from '../../learn/draft.ts';

const words = (text: string): string[] => text.split(' ');

const USES: [NonNullable<Draft['use']>, string[]][] = [
  [
    'list',
    words(
      'map forEach filter find findIndex findLast some every reduce flatMap flat sort toSorted reverse toReversed join push',
    ),
  ],
  [
    'text',
    words(
      'toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase trim split replace replaceAll startsWith endsWith charAt charCodeAt substring substr padStart padEnd localeCompare match normalize',
    ),
  ],
  ['number', words('toFixed toPrecision toLocaleString')],
  [
    'moment',
    words(
      'getTime getFullYear getMonth getDate getDay getHours toISOString toDateString toLocaleDateString toLocaleTimeString',
    ),
  ],
];

/** What a value must be, to have a member of this name. */
export const useWith = (member: string): Draft['use'] =>
  USES.find(([, members]) => members.includes(member))?.[0];

/** Both lists and texts have these. */
export const isOfSequence = (member: string): boolean =>
  /^(length|slice|includes|indexOf|concat|at|\d+)$/.test(member);

/** Packages ask these of any value, to learn what kind it is. */
export const isProtocol = (member: string): boolean =>
  /^(_(?!id$|count$)|\$|@@|(constructor|prototype|nodeType|nodeName|asymmetricMatch|catch|finally|isReactComponent|defaultProps|propTypes|apply|call|bind|hasOwnProperty|then)$)/.test(
    member,
  );

/** The names that a source reads from anything. A spread copies only what is known, so it is offered these. */
export function vocabularyOf(text: string): string[] {
  const dotted = text.match(/(?<=[\w\])?]\.)[a-z]\w*\b(?!\()/g) ?? [];
  const patterns = text.match(/\{[\w\s,:=.'"]*\}(?=\s*[=:)])/g) ?? [];
  const names = [
    ...dotted,
    ...patterns.flatMap((pattern) => pattern.match(/(?<=[{,]\s*)[a-z]\w*/g) ?? []),
  ];
  return [...new Set(names)].filter(
    (name) => !useWith(name) && !isOfSequence(name) && !isProtocol(name),
  );
}
