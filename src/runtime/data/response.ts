/** What `fetch` gives for this JSON. Jest's jsdom has no `Response` unless Snappify has lent it one. */
export const jsonResponse = (data: unknown, status = 200): Response =>
  new Response(JSON.stringify(data) ?? 'null', {
    status,
    headers: { 'content-type': 'application/json' },
  });
