/** What every snapshot and picture is taken under. Changing any of it changes stored output. */
export const PINNED_NOW = Date.UTC(2024, 0, 15, 12);
export const PINNED_TIME_ZONE = 'UTC';
export const PINNED_LOCALE = 'en-US';

const SEED = 20240115;
const MODULUS = 2 ** 31 - 1;

/** Stand-ins for `Math.random` and `crypto`, which give the same series after each `reset`. */
export function createRandomness() {
  let state = SEED;
  // A Lehmer generator; its products stay below 2 ** 53, so they are exact on any machine.
  const random = (): number => (state = (state * 48271) % MODULUS) / MODULUS;
  const below = (limit: number): number => Math.floor(random() * limit);
  return {
    reset: (): void => void (state = SEED),
    random,
    getRandomValues: <View extends ArrayBufferView>(view: View): View => {
      const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
      bytes.set(bytes.map(() => below(256)));
      return view;
    },
    randomUUID: (): string =>
      '????????-????-4???-8???-????????????'.replaceAll('?', () => below(16).toString(16)),
  };
}

/** An output of more lines than this is too long to review. */
export const HUGE_OUTPUT = 1000;
