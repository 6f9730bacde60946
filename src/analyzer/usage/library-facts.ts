import type { Hints } from '../../model/hint.ts';
import { librariesAt } from '../libraries/libraries.ts';
import { lastName } from '../syntax/nodes.ts';
import type { External } from '../syntax/resolve.ts';
import type { Fact, Handoff } from './facts.ts';
import { memberOf } from './origin.ts';

/** What a package is known to do with what it is handed. */
export function libraryFacts({ specifier, names }: External, handoff: Handoff): Fact[] {
  const { callee, args, isElement } = handoff;
  const [props] = args;
  const isGiven = (name: string | undefined): boolean =>
    name !== undefined && props !== undefined && 'fields' in props && props.fields.has(name);
  return librariesAt(specifier.text).flatMap(({ hints, argumentHints }) => {
    const known = isElement
      ? Object.entries(hints?.(names.join('.')) ?? {}).map(([name, { unless, ...hint }]) => ({
          about: isGiven(unless) ? undefined : memberOf(props, name),
          hint,
        }))
      : (argumentHints?.(lastName(callee) ?? '') ?? []).map((hint, at) => ({
          about: args[at],
          hint,
        }));
    return known.flatMap(({ about, hint }) => (about ? [{ about, hint }] : []));
  });
}

/** The same for a component that is a package's own under another name. */
export const libraryHints = ({ specifier, names }: External): Hints =>
  Object.assign(
    {},
    ...librariesAt(specifier.text).map(({ hints }) => hints?.(names.join('.'))),
  ) as Hints;
