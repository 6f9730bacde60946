import type { Patches } from '../../render/patches.ts';
import { network } from './network.ts';

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** A proxy, so that the members of a class, or of the user's mock, stay within reach. */
export function wrapperOf(inner: Callable, handler: ProxyHandler<Callable>): Callable {
  if (network.wrappers.has(inner)) return inner;
  const wrapper = new Proxy(inner, handler);
  network.wrappers.set(wrapper, inner);
  return wrapper;
}

export const unwrapped = <Inner extends object>(value: Inner): Inner =>
  (network.wrappers.get(value) as Inner | undefined) ?? value;

/** Wraps a function, unless it is absent or wrapped already. */
export function wrap(
  patches: Patches,
  owner: object,
  name: string,
  handler: ProxyHandler<Callable>,
): void {
  const present: unknown = Reflect.get(owner, name);
  if (typeof present === 'function' && !network.wrappers.has(present))
    patches.set(owner, name, wrapperOf(present as Callable, handler));
}
