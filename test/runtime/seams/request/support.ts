import { once } from 'node:events';
import http from 'node:http';
import { onTestFinished } from 'vitest';

/** A server that takes down each request. */
export async function startServer() {
  const hits: string[] = [];
  const server = http.createServer(({ method, url }, response) => {
    hits.push(`${method} ${url}`);
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end('real');
  });
  server.keepAliveTimeout = 300_000;
  server.on('upgrade', ({ url }, socket) => (hits.push(`UPGRADE ${url}`), socket.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { hits, env: { SERVER: `http://127.0.0.1:${server.address().port}` } };
}
