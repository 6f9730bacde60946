import { node } from '../../node.ts';
import { Patches } from '../../render/patches.ts';
import { isClosed, network } from './network.ts';
import { wrap, type Callable } from './wrap.ts';

/**
 * A timer that a module set as it loaded is a real one. It may fire in any mount, or while a hook
 * of the user's waits, and is part of neither. Gives a test for whether such a timer's code is running.
 */
export function watchModuleTimers(isInHook: () => boolean): () => boolean {
  const firedIn = new node!.AsyncLocalStorage<object>();
  const marked = (callback: Callable): Callable =>
    function (...args) {
      const call = (): unknown => callback.apply(this, args);
      return network.isMounted || isInHook() ? firedIn.run(network.asked, call) : call();
    };
  for (const name of ['setTimeout', 'setInterval'])
    wrap(new Patches(), globalThis, name, {
      apply(inner, self, args) {
        const [callback, ...rest] = args;
        const isMarked = typeof callback === 'function' && !network.isMounted && isClosed();
        return Reflect.apply(
          inner,
          self,
          isMarked ? [marked(callback as Callable), ...rest] : args,
        );
      },
    });
  // Each mount has a list of its own, so one that a timer starts is not taken for that timer's code.
  return () => firedIn.getStore() === network.asked;
}
