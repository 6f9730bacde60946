/** Changes to shared objects that are undone together, last first. */
export class Patches {
  readonly #undo: (() => void)[] = [];

  onRestore(undo: () => void): void {
    this.#undo.push(undo);
  }

  define(target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
    const before = Object.getOwnPropertyDescriptor(target, key);
    if (Reflect.defineProperty(target, key, { ...descriptor, configurable: true })) {
      this.onRestore(() => {
        // The user's `afterEach` may have taken their mock away meanwhile, and it must stay away.
        if (isMock(before?.value) && Reflect.get(target, key) !== descriptor.value) return;
        if (before) Object.defineProperty(target, key, before);
        else Reflect.deleteProperty(target, key);
      });
    } else if (before?.writable && 'value' in descriptor) {
      Reflect.set(target, key, descriptor.value);
      this.onRestore(() => Reflect.set(target, key, before.value));
    }
  }

  set(target: object, key: PropertyKey, value: unknown): void {
    this.define(target, key, { value, writable: true });
  }

  setAll(target: object, values: object): void {
    for (const [key, value] of Object.entries(values)) this.set(target, key, value);
  }

  /** Every step runs even if one throws, since the next test relies on them all. */
  restore(): void {
    const undo = this.#undo.pop();
    if (!undo) return;
    try {
      undo();
    } finally {
      this.restore();
    }
  }
}

export const isMock = (value: unknown): boolean =>
  typeof value === 'function' && '_isMockFunction' in value;
