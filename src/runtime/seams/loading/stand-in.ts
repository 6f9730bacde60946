import { network } from '../request/network.ts';
import { drawStandIn } from '../stand-in-element.ts';
import { callersOf, sourceOf } from './code-origin.ts';

const RENDERER = /[\\/]react-(dom|test-renderer|reconciler)[\\/]/;
/** React takes these for features of a component, and the runners for those of a mock. */
const ABSENT =
  /^(\$\$typeof|(default|getDefault)Props|[pP]ropTypes|(childC|c)ontextTypes?|getDerivedState\w+|displayName|_isMockFunction|asymmetricMatch|toJSON)$/;

/** Has every member, and can be called, constructed and drawn. In a render, its results stay pending. */
function standIn(name: string, isResult = false): unknown {
  const members = new Map<PropertyKey, unknown>([
    [Symbol.toPrimitive, () => name],
    [Symbol.iterator, () => [].values()],
    ['name', name],
    ['prototype', {}],
  ]);
  function apply(_: unknown, _self: unknown, [props]: unknown[]): unknown {
    const isDrawn = RENDERER.test(callersOf(apply)[0] ?? '');
    return isDrawn
      ? drawStandIn(name, Object(props) as Record<string, unknown>)
      : standIn(name, true);
  }
  // A bound function can be constructed, and has no `prototype` that a proxy must give as it is.
  return new Proxy(function () {}.bind(undefined), {
    apply,
    construct: () => standIn(name) as object,
    set: (_, key, value) => Boolean(members.set(key, value)),
    get(_, key): unknown {
      if (key === 'then') return isResult && network.isMounted ? () => pending : undefined;
      if (!members.has(key) && typeof key === 'string' && !ABSENT.test(key))
        members.set(key, standIn(`${name}.${key}`));
      return members.get(key);
    },
  });
}

const pending = new Promise(() => {});

const EXPORTED =
  /\bexport\s+(?:(?:async\s+)?(?:function\*?|const|let|var|class|enum)\s+([\w$]+)|(?:const\s+)?\{([^}]*)\})/g;

/** What takes the place of a module that cannot load. `export *` needs the names that `file` exports. */
export function standInModule(file: string): object {
  const names = [...sourceOf(file).matchAll(EXPORTED)].flatMap(
    ([, one, list]) => one ?? list!.match(/[\w$]+(?=\s*(,|$))/g) ?? [],
  );
  const known = Object.fromEntries(names.map((name) => [name, standIn(name)]));
  return new Proxy(Object.defineProperty(known, '__esModule', { value: true }), {
    get: (_, key): unknown =>
      typeof key === 'symbol' || key === 'then' ? undefined : (known[key] ??= standIn(key)),
  });
}
