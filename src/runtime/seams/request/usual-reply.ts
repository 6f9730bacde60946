import { isPlain } from '../../../model/support/objects.ts';

function sentIn(body: unknown): object {
  if (typeof body !== 'string' || !body.startsWith('{')) return {};
  try {
    const sent = JSON.parse(body) as object;
    return isPlain(sent) ? sent : {};
  } catch (error) {
    if (error instanceof SyntaxError) return {};
    throw error;
  }
}

/**
 * What a server most often says to a request that succeeds: the record that was sent, with an id.
 * It stands both alone and under the name of its collection, as `/product-tags` gives `product_tag`.
 */
export function usualReplyTo(address: string, body: unknown): object {
  const record = { id: '1', ...sentIn(body) };
  const path = address.replace(/^\w+:\/\/[^/]*|\?.*/g, '');
  const names = (path.match(/[a-z][a-z_-]*s(?=\/|$)/g) ?? [])
    .map((plural) => plural.replace(/ies$/, 'y').replace(/(?<=ss)es$|s$/, ''))
    .flatMap((name) => [
      name.replaceAll('-', '_'),
      name.replace(/[_-](.)/g, (_, next: string) => next.toUpperCase()),
    ]);
  return { ...Object.fromEntries(names.map((name) => [name, record])), ...record };
}
