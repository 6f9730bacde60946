// The analyzer searches the project for words, and the cache searches each edited file for the same.

/** A file's name, without folder or extension, as a word that no text holds. */
export const nameWord = (file: string): string => `\0${/([^/\\.]*)[^/\\]*$/.exec(file)![1]}\0`;

const WHOLE = '\b';

/** A word that does not count as a part of a longer one. */
export const wholeWord = (word: string): string => WHOLE + word;

export function holdsWord(text: string, word: string): boolean {
  if (!word.startsWith(WHOLE)) return text.includes(word);
  const name = word.slice(WHOLE.length);
  for (let at = text.indexOf(name); at >= 0 && name; at = text.indexOf(name, at + 1))
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + name.length))) return true;
  return false;
}
