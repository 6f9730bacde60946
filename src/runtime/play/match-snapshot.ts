type Expect = (value: unknown) => { toMatchSnapshot(...hint: string[]): void };

export async function matchSnapshot(value: unknown, name?: string): Promise<void> {
  const expect = (Reflect.get(globalThis, 'expect') ??
    Reflect.get(globalThis, Symbol.for('expect-global'))) as Expect;
  expect(value).toMatchSnapshot(...(name ? [name] : []));
}
