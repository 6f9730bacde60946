/** What a component asked for, if `thrown` is how Next.js leaves a page: `redirect("/login")`. */
export function departureOf(thrown: unknown): string | undefined {
  const { digest } = Object(thrown) as { digest?: unknown };
  const [signal, detail, address] = typeof digest === 'string' ? digest.split(';') : [];
  if (signal === 'NEXT_REDIRECT') return `redirect(${JSON.stringify(address)})`;
  if (signal === 'NEXT_NOT_FOUND') return 'notFound()';
  if (signal !== 'NEXT_HTTP_ERROR_FALLBACK') return undefined;
  return { 401: 'unauthorized()', 403: 'forbidden()' }[detail!] ?? 'notFound()';
}
