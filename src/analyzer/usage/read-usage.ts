import type { Node } from 'typescript/ast';
import { isDataName } from '../../model/data.ts';
import type { Hint, Hints } from '../../model/hint.ts';
import { memoize } from '../compiler/memoize.ts';
import type { Scope } from '../compiler/scope.ts';
import { valueOf } from '../syntax/attached.ts';
import { isExternal, nodeOf, resolve } from '../syntax/resolve.ts';
import type { Fact } from './facts.ts';
import { libraryFacts } from './library-facts.ts';
import { isTracked, memberOf, pathOf, pathsIn, translate, type Origin } from './origin.ts';
import { scan } from './scan.ts';

/** What a component, with the helpers and components that it hands props to, does with them. */
export interface Usage {
  /** Has a key for every path that is read. */
  hints: Hints;
  /** The same for data and state, by paths that start with a source's token. */
  dataHints: Hints;
  defaults: Map<string, string>;
  /** Whether `children` goes anywhere, and the tags that it is drawn directly inside. */
  children: { passed: boolean; hosts: string[]; elementOf?: Node };
  /** The outermost host tag that it draws, if the source shows one. */
  rootTag?: string;
}

const MAX_DEPTH = 3;

export const readUsage = memoize((scope, definition: Node): Usage | undefined => {
  if (!scan(scope, definition)) return undefined;
  const hints = new Map<string, Hint>();
  const defaults = new Map<string, string>();
  /** What counts only for a path that something else reads. */
  const ifRead: [path: string, hint: Hint][] = [];
  const children: Usage['children'] = { passed: false, hosts: [] };

  const record = (
    fact: Fact,
    args: (Origin | undefined)[],
    mayHide: boolean,
    depth: number,
  ): void => {
    const path = pathOf(translate(fact.about, args));
    if (!path?.length) return;
    const isData = isDataName(path[0]!);
    if (fact.escapes && !isData) return;
    if (path[0] === 'children') {
      children.passed = true;
      if (fact.host && path.length === 1) children.hosts.push(fact.host);
      children.elementOf ??= fact.elementOf;
    }
    const key = path.join('.');
    if (fact.unread && fact.hint) ifRead.push([key, fact.hint]);
    if (fact.unread && (!fact.sameAs || isData)) return;
    if (fact.fallback !== undefined && depth === 0 && path.length === 1 && !isData)
      defaults.set(key, fact.fallback);
    const sameAs = pathOf(translate(fact.sameAs, args))?.join('.');
    const excludes = pathOf(translate(fact.excludes, args))?.join('.');
    const hint: Hint = {
      ...fact.hint,
      ...(fact.escapes && { handedOn: true }),
      ...(isData && fact.fallback !== undefined && { conditions: 1 }),
      ...(excludes && !isData && !isDataName(excludes) && { excludes }),
      ...(sameAs && sameAs !== key && !isData && !isDataName(sameAs) && { sameAs }),
    };
    // A helper's exits end only the helper, and its guards may be out of the caller's reach.
    if (!mayHide) {
      delete hint.hides;
      delete hint.refuses;
    }
    hints.set(key, merge(hints.get(key) ?? {}, hint));
  };

  const collect = (
    current: Node,
    args: (Origin | undefined)[],
    mayHide: boolean,
    within: Node[],
  ): void => {
    const findings = scan(scope, current);
    for (const fact of findings?.facts ?? []) record(fact, args, mayHide, within.length);
    for (const handoff of findings?.handoffs ?? []) {
      const passed = handoff.args.map((origin) => translate(origin, args));
      const target = passed.some(isTracked) ? resolve(scope, handoff.callee) : undefined;
      const callee = nodeOf(target);
      if (target && isExternal(target))
        for (const fact of libraryFacts(target, handoff)) record(fact, args, true, within.length);
      if (!callee || !scan(scope, callee) || within.length >= MAX_DEPTH)
        for (const path of passed.flatMap(pathsIn))
          ifRead.push([path.join('.'), { handedOn: true }]);
      if (!callee || callee === current || within.includes(callee)) continue;
      const host = handoff.isElement ? styledTagOf(callee) : undefined;
      if (host && pathOf(memberOf(passed[0], 'children'))?.join() === 'children')
        children.hosts.push(host);
      if (within.length < MAX_DEPTH)
        collect(callee, passed, mayHide && handoff.isElement, [...within, current]);
    }
  };

  collect(definition, [{ path: [] }], true, []);
  for (const [path, hint] of ifRead)
    if (hints.has(path) || isDataName(path)) hints.set(path, merge(hints.get(path) ?? {}, hint));
  return {
    hints: Object.fromEntries([...hints].filter(([path]) => !isDataName(path))),
    dataHints: Object.fromEntries([...hints].filter(([path]) => isDataName(path))),
    defaults,
    children,
    rootTag: rootTagOf(scope, definition, 0),
  };
});

// A weaker use gives way to a stronger one: what is drawn may also be called or cloned.
const WEAK_USES: Hint['usedAs'][] = [undefined, 'node'];

export function merge(known: Hint, added: Hint): Hint {
  const merged: Hint = { ...added, ...known };
  for (const key of ['values', 'lengths', 'contains', 'hides', 'refuses'] as const) {
    const both = [...(known[key] ?? []), ...(added[key] ?? [])];
    if (both.length > 0) Object.assign(merged, { [key]: [...new Set(both)] });
  }
  if (added.conditions) merged.conditions = (known.conditions ?? 0) + added.conditions;
  if (added.usedAs && WEAK_USES.includes(known.usedAs)) merged.usedAs = added.usedAs;
  return merged;
}

/** The tag in `styled.input` or `styled('input')`. */
export function styledTagOf(definition: Node): string | undefined {
  const match = /^styled(?:\.([a-z]\w*)|\(\s*['"]([a-z]\w*)['"])/.exec(
    valueOf(definition).getText(),
  );
  return match?.[1] ?? match?.[2];
}

function rootTagOf(scope: Scope, definition: Node, depth: number): string | undefined {
  const root = scan(scope, definition)?.roots.at(-1);
  if (root === undefined) return styledTagOf(definition);
  if (typeof root === 'string') return root;
  const target = depth < MAX_DEPTH ? resolve(scope, root) : undefined;
  return target && !isExternal(target) ? rootTagOf(scope, target, depth + 1) : undefined;
}
