import { callsHook, keyOf, taggedWithin, type Props, type Value } from '../../model/value.ts';
import { buildValue, type Modules } from '../../runtime/build-value.ts';
import { node } from '../../runtime/node.ts';
import { type RenderRequest, WATCHED } from '../messages.ts';

const BUILT = 'snappify:built';
const COSTLY_MICROSECONDS = 50_000;

const costly = new Map<string, unknown>();

/**
 * Makes the calls in a request's props ahead of its render. One that proves costly, such as that of a
 * theme builder, is not made again; stores and clients are cheap, and so stay fresh for each render.
 */
export function withCallsMade(request: RenderRequest, modules: Modules): [RenderRequest, Modules] {
  const built: Record<string, unknown> = {};
  const make = (value: Value): Value => {
    if (![...taggedWithin(value)].some(({ kind }) => kind === 'call') || callsHook({ value }))
      return value;
    const key = keyOf(value);
    if (key.includes(WATCHED)) return value;
    const name = String(Object.keys(built).length);
    const before = node!.process.cpuUsage();
    built[name] = costly.get(key) ?? buildValue(value, modules);
    if (node!.process.cpuUsage(before).user > COSTLY_MICROSECONDS) costly.set(key, built[name]);
    return { kind: 'import', from: BUILT, name };
  };
  // Children stay as they are, since several of them are passed one by one.
  const makeAll = (props: Props): Props =>
    Object.fromEntries(
      Object.entries(props).map(([name, value]) => [
        name,
        name === 'children' ? value : make(value),
      ]),
    );
  const surroundings = request.surroundings.map((outer) => ({
    ...outer,
    props: makeAll(outer.props),
  }));
  return [
    { ...request, props: makeAll(request.props), surroundings },
    (from) => (from === BUILT ? built : modules(from)),
  ];
}
