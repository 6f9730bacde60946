import { digest } from './digest.ts';
import { HEADER } from './header.ts';
import { meaningOf } from './meaning.ts';

export type Ownership = { state: 'foreign' } | { state: 'untouched' | 'edited'; source: string };

/** Jest reads its pragmas only from a comment that opens the file. */
const OPENING_DOCBLOCK = /^\/\*(?:[^*]|\*(?!\/))*\*\/[ \t]*\r?\n(?:\r?\n)?/;

const normalize = (text: string): string => text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

const bodyOf = (text: string): string => normalize(text).replace(HEADER, '');

const hash = (source: string, text: string): string => digest(`${source}\0${text}`, 10);

/** Also escapes what would end the comment, or pass for a pragma such as `@vitest-environment`. */
const quote = (source: string): string =>
  JSON.stringify(source).replace(
    /[\p{Cc}\u2028\u2029]|@(?=[\w-]+\s)/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/**
 * Puts the header on generated code. It holds a hash of the meaning, and one of the exact text,
 * which spares parsing a file that no formatter has touched. A `printed` mark takes the place of
 * the second, and tells what the code was before a fixer or the user changed it.
 */
export function stamp(body: string, sourceFile: string, printed?: string): string {
  const text = normalize(body);
  const fingerprint = `${hash(sourceFile, meaningOf(text))}.${printed ?? hash(sourceFile, text)}`;
  const header = `// Written by Snappify from ${quote(sourceFile)} (${fingerprint}). Edits are kept.`;
  const docblock = OPENING_DOCBLOCK.exec(body)?.[0] ?? '';
  const lineEnd = body.includes('\r\n') ? '\r\n' : '\n';
  return docblock + header + lineEnd + body.slice(docblock.length);
}

/** Whether Snappify wrote a text, and whether it still means what it did then. */
export function inspect(text: string): Ownership {
  const [, quotedSource, meaningHash, textHash] = HEADER.exec(normalize(text)) ?? [];
  if (quotedSource === undefined) return { state: 'foreign' };
  const source = JSON.parse(quotedSource) as string;
  const body = bodyOf(text);
  if (hash(source, body) === textHash) return { state: 'untouched', source };
  const meaning = meaningIfValid(body);
  const untouched = meaning !== undefined && hash(source, meaning) === meaningHash;
  return { state: untouched ? 'untouched' : 'edited', source };
}

/** Whether two texts, headers aside, differ at most in formatting, line ends and import order. */
export function sameMeaning(a: string, b: string): boolean {
  const [first, second] = [bodyOf(a), bodyOf(b)];
  if (first === second) return true;
  const meaning = meaningIfValid(first);
  return meaning !== undefined && meaning === meaningIfValid(second);
}

export const meaningOfBody = (text: string): string | undefined => meaningIfValid(bodyOf(text));

function meaningIfValid(code: string): string | undefined {
  try {
    return meaningOf(code);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export const markOfPrinted = (sourceFile: string, code: string): string =>
  hash(sourceFile, meaningOf(bodyOf(code)));

/** Whether a written file was made from code of this meaning. */
export function wasPrintedAs(text: string, sourceFile: string, code: string): boolean {
  const [, , meaningHash, printed] = HEADER.exec(normalize(text)) ?? [];
  return [meaningHash, printed].includes(markOfPrinted(sourceFile, code));
}

/** A written file as it now is, with a header that takes it for untouched. */
export const stampAsItIs = (text: string, sourceFile: string): string =>
  stamp(text.replace(HEADER, ''), sourceFile);

/** The code that a fixer has made of a written file, with a header that takes it for untouched. */
export function stampAgain(fixed: string, sourceFile: string, printed: string): string {
  // A sorter of imports takes the docblock along with the import below it.
  const docblock = OPENING_DOCBLOCK.exec(printed)?.[0].trim();
  const body = fixed.replace(HEADER, '');
  const moved = body.split(/(?<=\n)/).findLast((line, at) => at > 0 && line.trim() === docblock);
  const restored = moved ? moved + body.replace(moved, '') : body;
  return stamp(restored, sourceFile, markOfPrinted(sourceFile, printed));
}
