import { escapePattern } from '../../model/support/text.ts';

/** Whether an address fits a pattern in which `*` stands for any text. The origin and the query may be left out. */
export function fitsAddress(pattern: string, address: string): boolean {
  const expression = new RegExp(`^${pattern.split('*').map(escapePattern).join('.*')}$`, 's');
  const forms = [address, address.replace(/^\w+:\/\/[^/]*/, '')];
  return forms.some((form) => expression.test(form) || expression.test(form.replace(/\?.*/s, '')));
}

/** Whether a query's key fits a pattern. A list fits the keys that start like it, and `*` fits any part. */
export function fitsKey(pattern: unknown, key: unknown): boolean {
  if (pattern === '*') return true;
  if (Array.isArray(pattern))
    return (
      Array.isArray(key) &&
      key.length >= pattern.length &&
      pattern.every((part, at) => fitsKey(part, key[at]))
    );
  return typeof pattern === 'string' && typeof key === 'string'
    ? fitsAddress(pattern, key)
    : pattern === key;
}

/** Of two patterns that fit, the one that says more is meant. */
export const weightOf = (pattern: unknown): number =>
  JSON.stringify(pattern ?? '').replaceAll('*', '').length;

/** The address in the first argument of `fetch`, or of a client's method. */
export const addressIn = (input: unknown): string => {
  const { url, href } = Object(input) as { url?: string; href?: string };
  return url ?? href ?? String(input);
};
