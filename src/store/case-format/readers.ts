/**
 * Checks one part of a JSON document and returns it with its fixed keys in a fixed order.
 * Schema libraries drop keys such as `__proto__` and `constructor`, which are valid prop names.
 */
export type Decoder<T> = (data: unknown, at: string) => T;

export function refuse(at: string, expected: string): never {
  throw new TypeError(`${at || 'the content'} should be ${expected}`);
}

export const isRecord = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null && !Array.isArray(data);

export const when =
  <T>(expected: string, holds: (data: unknown) => boolean): Decoder<T> =>
  (data, at) =>
    holds(data) ? (data as T) : refuse(at, expected);

export const text = when<string>('a string', (data) => typeof data === 'string');

export const oneOf = <const T>(...choices: T[]): Decoder<T> =>
  when(choices.map((choice) => JSON.stringify(choice)).join(' or '), (data) =>
    choices.includes(data as T),
  );

export const optional =
  <T>(read: Decoder<T>): Decoder<T | undefined> =>
  (data, at) =>
    data === undefined ? undefined : read(data, at);

export const listOf =
  <T>(read: Decoder<T>): Decoder<T[]> =>
  (data, at) =>
    Array.isArray(data)
      ? data.map((item, index) => read(item, `${at}[${index}]`))
      : refuse(at, 'a list');

const below = (at: string, key: string): string => (at ? `${at}.${key}` : key);

export const recordOf =
  <T>(read: Decoder<T>): Decoder<Record<string, T>> =>
  (data, at) =>
    isRecord(data)
      ? Object.fromEntries(
          Object.entries(data).map(([key, item]) => [key, read(item, below(at, key))]),
        )
      : refuse(at, 'an object');

/** An object with these keys and no others. */
export const fields =
  <T>(readers: { [Key in keyof Required<T>]: Decoder<T[Key]> }): Decoder<T> =>
  (data, at) => {
    if (!isRecord(data)) refuse(at, 'an object');
    const stray = Object.keys(data).find((key) => !Object.hasOwn(readers, key));
    if (stray !== undefined) refuse(below(at, stray), 'absent');
    const result: Record<string, unknown> = {};
    for (const [key, read] of Object.entries<Decoder<unknown>>(readers)) {
      const item = read(data[key], below(at, key));
      if (item !== undefined) result[key] = item;
    }
    return result as T;
  };
