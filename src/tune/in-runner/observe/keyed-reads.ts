import { answerOf } from '../../../model/data.ts';
import { callOf, keyOf } from '../../../model/value.ts';
import type { Patches } from '../../../runtime/render/patches.ts';
import { isProjectFile, sourceOf } from '../../../runtime/seams/loading/code-origin.ts';
import type { Asked } from '../../learn/draft.ts';
import { framesAbove, isDirect } from './callers.ts';

const FRAMES = 16;
const MAX_COOKIES = 4;
const PHONE_WIDTH = 375;

/** All cookies are read at once, so only the source tells which is wanted: `get('name')` or `name=`. */
const COOKIE_NAME =
  /cookie\w*(?:\(\))?(?:\.get)?\(\s*['"]([\w.-]+)['"]|['"`^ )]([\w.-]+)=(?:['"`]\)|\()/gi;

const cookieNamesIn = (file: string): string[] =>
  Array.from(sourceOf(file).matchAll(COOKIE_NAME), ([, given, parsed]) => given ?? parsed!);

/** Gives what the project's code looks for in vain in the address, in storage and among the cookies, and the window's width. */
export function watchKeyedReads(patches: Patches, source: string): Map<string, Asked> {
  const keyed = new Map<string, Asked>();
  const note = (seam: Asked['seam'], kind: string, key: string, files: string[]): void => {
    const answer = callOf(answerOf(kind), key);
    if (files.length === 0 || keyed.get(keyOf(answer))?.isFar === false) return;
    const isFar = !files.includes(source);
    keyed.set(keyOf(answer), { seam, word: key, answer, isState: true, isUnmet: true, isFar });
  };
  const filesAbove = (below: (...args: never[]) => unknown): string[] =>
    framesAbove(below, FRAMES).flatMap(({ file }) => (isProjectFile(file) ? file : []));
  const watch = (
    prototype: object,
    method: string,
    seam: Asked['seam'],
    kindOf: (owner: unknown) => string,
  ): void => {
    const original = Reflect.get(prototype, method) as (key: string) => unknown;
    patches.set(prototype, method, function read(this: unknown, key: string) {
      const value = original.call(this, key);
      if (value !== null) return value;
      const files = filesAbove(read);
      // A package also looks in addresses for keys of its own.
      const isWanted =
        seam !== 'address' ||
        isDirect(framesAbove(read, 2)) ||
        files.some((file) => sourceOf(file).includes(key));
      if (isWanted) note(seam, kindOf(this), String(key), files);
      return value;
    });
  };

  watch(URLSearchParams.prototype, 'get', 'address', () => 'searchParam');
  if (typeof Storage === 'function')
    watch(Storage.prototype, 'getItem', 'stored', (area) =>
      area === globalThis.sessionStorage ? 'sessionStorage' : 'localStorage',
    );
  if (typeof document !== 'object') return keyed;
  const width: unknown = Reflect.get(globalThis, 'innerWidth');
  patches.define(globalThis, 'innerWidth', {
    get: function read(): unknown {
      if (isDirect(framesAbove(read, 1)) && filesAbove(read).includes(source))
        keyed.set('width', {
          seam: 'screen',
          word: 'screen width',
          answer: callOf(answerOf('screenWidth')),
          only: PHONE_WIDTH,
          isState: true,
          isUnmet: false,
        });
      return width;
    },
  });
  const prototype = Object.getPrototypeOf(document) as object;
  patches.define(document, 'cookie', {
    get: function read(): string {
      const cookies = Reflect.get(prototype, 'cookie', document) as string;
      const files = filesAbove(read);
      for (const name of [...new Set(files.flatMap(cookieNamesIn))].slice(0, MAX_COOKIES))
        if (!cookies.includes(`${name}=`)) note('stored', 'cookie', name, files);
      return cookies;
    },
    set: (cookie: string) => Reflect.set(prototype, 'cookie', cookie, document),
  });
  return keyed;
}
