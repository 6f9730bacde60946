import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { isFile } from '../../model/support/paths.ts';
import { isInProject } from '../project-path.ts';

/** What pages see as their origin. It has no port, so a printed URL is the same in every run. */
export const ORIGIN = 'http://localhost';
/** Where our own pages and bundles are, clear of the user's static files. */
export const BUNDLE_PATH = '/__snappify__/';

/** What the server offers. It is read at each request, so it may change. */
export interface Site {
  root: string;
  /** By URL path. */
  files: Map<string, string | Uint8Array>;
  folders: string[];
}

// Browsers recognise other pictures, fonts and media by their content.
const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

function readStatic({ root, folders }: Site, pathname: string): Uint8Array | undefined {
  // Covers `..` as well as hidden files such as .env.
  if (/[/\\]\./.test(pathname)) return undefined;
  const file = folders.map((folder) => path.join(folder, pathname)).find(isFile);
  return file && isInProject(root, file) ? fs.readFileSync(file) : undefined;
}

function answer(site: Site, request: http.IncomingMessage, response: http.ServerResponse): void {
  // Only our browser asks for this host without a port, so other pages on the machine get nothing.
  if (`http://${request.headers.host}` !== ORIGIN) return void response.writeHead(403).end();
  const pathname = decodeURIComponent(new URL(request.url!, ORIGIN).pathname);
  const bundled = site.files.get(pathname);
  const body = bundled ?? readStatic(site, pathname);
  if (body === undefined) return void response.writeHead(404).end();
  response.writeHead(200, {
    'content-type': TYPES[path.extname(pathname).toLowerCase()] ?? 'application/octet-stream',
    'cache-control': bundled === undefined ? 'no-cache' : 'max-age=86400, immutable',
  });
  response.end(body);
}

export async function startServer(site: Site): Promise<{ port: number; close(): void }> {
  const server = http.createServer((request, response) => {
    try {
      answer(site, request, response);
    } catch (error) {
      response.writeHead(error instanceof URIError ? 400 : 500).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    close: () => server.close().closeAllConnections(),
  };
}
