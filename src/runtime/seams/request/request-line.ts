import { brief } from '../../steps/journal.ts';
import { bytesOf, textOf } from './bodies.ts';

const MAX_JSON = 600;
const MAX_BYTES = 48;

/** Apollo's name and version, alone in `extensions` or among others. An upgrade must fail no test. */
const CLIENT = String.raw`"clientLibrary":\{"name":"[^"]*","version":"[^"]*"\}`;
const CLIENT_VERSION = new RegExp(`,"extensions":\\{${CLIENT}\\}|,${CLIENT}|${CLIENT},`, 'g');

const hex = (number: number, digits: number): string => number.toString(16).padStart(digits, '0');

/** The first bytes, and an FNV-1a hash of all where some are left out. */
function bytesText(bytes: Uint8Array): string {
  const shown = Array.from(bytes.subarray(0, MAX_BYTES), (byte) => hex(byte, 2)).join(' ');
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
  const rest = bytes.length > MAX_BYTES ? ` ... hash ${hex(hash, 8)}` : '';
  return `[${bytes.length} bytes: ${shown}${rest}]`;
}

function bodyText(body: unknown): string {
  const text = textOf(body);
  if (text === undefined) return bytesOf(body) ? bytesText(bytesOf(body)!) : brief(body);
  if (!/^[[{]/.test(text)) return brief(text);
  const json = text.replace(CLIENT_VERSION, '');
  return json.length > MAX_JSON ? `${json.slice(0, MAX_JSON)}...` : json;
}

/** The page's own origin differs from runner to runner. */
function shortAddress(address: string): string {
  const origin = typeof location === 'object' ? String(location.origin) : undefined;
  const own = [origin, origin?.replace(/^http/, 'ws')].find(
    (start) => start && address.startsWith(`${start}/`),
  );
  return address.slice(own?.length ?? 0);
}

/** A request as a snapshot tells it. This text is stored, so its layout cannot change. */
export const requestLine = (method: string, address: string, body: unknown): string =>
  `${method} ${shortAddress(address)}${body == null ? '' : ` ${bodyText(body)}`}`;
