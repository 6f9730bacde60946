import { importOf } from '../../../model/value.ts';
import { type Frame, isDirect } from './callers.ts';
import { exportOf, type Name, type Project } from './names.ts';

const hasMethods = (value: unknown, ...methods: string[]): boolean =>
  methods.every((name) => typeof Reflect.get(Object(value), name) === 'function');

/** The package whose context holds a store of actions and reducers. Its state is what the project reads. */
export function packageOfStore(value: unknown, frames: Frame[]): string | undefined {
  if (
    isDirect(frames) ||
    !hasMethods(Reflect.get(Object(value), 'store'), 'getState', 'dispatch', 'replaceReducer')
  )
    return undefined;
  return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(frames[0]!.file.replaceAll('\\', '/'))?.[1];
}

/** The exported store that has this `subscribe`, if its state can be set. */
export async function storeWith(subscribe: unknown, project: Project): Promise<Name | undefined> {
  const member = exportOf(project, subscribe, { orMember: true });
  if (!member?.members) return undefined;
  const store = (await project.load(member.from))[member.name];
  return hasMethods(store, 'getState', 'setState')
    ? [importOf(member.from, member.name)]
    : undefined;
}
