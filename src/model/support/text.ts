/** Makes text stand for itself in a regular expression. */
export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export const indent = (text: string): string => text.replace(/^/gm, '  ');

/** A name as the key of an object literal in a message. */
export const keyText = (name: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);

export const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** Good enough for naming an item after its list. */
export const singularOf = (word: string): string =>
  /(series|species|news)$/i.test(word)
    ? word
    : word
        .replace(/(movie|cookie)s$/i, '$1')
        .replace(/ies$/, 'y')
        .replace(/(ss|sh|ch|x)es$/, '$1')
        .replace(/(?<![sui])s$/, '');

/** Text with each control character spelled out, as a string literal would have it. */
export const withoutControls = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029]/gu, (control) => {
    const short = JSON.stringify(control).slice(1, -1);
    return short === control ? `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}` : short;
  });

/** The line on which git's first unresolved conflict begins. */
export function conflictLineIn(text: string): number | undefined {
  const start = text.search(/^<{7} [^]*?^={7}\r?$[^]*?^>{7} /m);
  return start < 0 ? undefined : text.slice(0, start).split('\n').length;
}
