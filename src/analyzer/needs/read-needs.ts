import type { Node } from 'typescript/ast';
import type { Need } from '../../model/component.ts';
import type { Scope } from '../compiler/scope.ts';
import type { ComponentProps } from '../components/component-props.ts';
import { nameOf } from '../syntax/nodes.ts';
import { readUsage } from '../usage/read-usage.ts';
import { appProvidersFor } from './app-providers.ts';
import { hostsFor } from './hosts.ts';
import { NeedList } from './need-list.ts';
import { parentsInUse } from './parents.ts';
import { definitionBehind, requirementsOf, type Requirements } from './requirements.ts';

/** Parts that draw nothing while their parent is closed. */
const CONTENT = /(Portal|Content|Overlay|Panel)$/;

/** Kept cases of such a part drew nothing, so their parents are opened too. */
function openedForContent(component: Node, { imports }: Requirements, needs: Need[]): Need[] {
  const names = [
    nameOf(component),
    ...needs.map(({ id }) => id),
    ...imports.filter(({ inside }) => inside.length === 0).map(({ target }) => target.names.at(-1)),
  ];
  if (!names.some((name) => CONTENT.test(name ?? ''))) return needs;
  return needs.map((need) => ({
    ...need,
    optionalProps: need.optionalProps?.filter((name) => need.props[name] !== true),
  }));
}

/** The app's own `<Providers>` takes the place of what it holds, but for what must be fresh. */
function withWhole(whole: Need, { libraries }: Requirements, list: NeedList): Need[] {
  const isHeld = ({ provides }: Need): boolean =>
    provides.length > 0 && provides.every((id) => whole.provides.includes(id));
  const isFresh = ({ provides }: Need): boolean =>
    libraries.some(({ library }) => library.isFresh && provides.includes(library.id));
  const inside = [
    ...list.fromLibraries.filter(isHeld),
    ...list.others.filter(({ id }) => id !== whole.id),
  ];
  return [
    ...list.fromLibraries.filter((need) => !isHeld(need)),
    list.others.find(({ id }) => id === whole.id)!,
    ...inside.map((need): Need =>
      isHeld(need) && !isFresh(need) && !need.spare
        ? { ...need, spare: true, isFallback: true }
        : need,
    ),
  ];
}

/** What must stand around a component, outermost first. Adds to the definitions and notices of `props`. */
export function readNeeds(scope: Scope, component: Node, props: ComponentProps): Need[] {
  const requirements = requirementsOf(scope, component);
  const { whole, single } = appProvidersFor(scope, component, requirements);
  const chain = [component];
  const list = new NeedList(scope, component, props, single);
  const isRequired = (id: string): boolean =>
    requirements.contexts.some(({ context, required }) => required && context.id === id);
  for (const provider of single) {
    const { provides } = provider.need;
    if (!provides.some((id) => list.isMet(id)))
      list.add(provider, chain, provides.some(isRequired) ? {} : { isOptional: true });
  }
  list.meet(component, chain);
  const unread = requirements.imports
    .map(({ target }) => target)
    .filter(
      (target) =>
        /^(use|[A-Z][a-z])/.test(target.names[0] ?? '') && !definitionBehind(scope, target),
    );
  for (const target of [...unread, ...single.flatMap(({ via }) => via ?? [])])
    list.meetPeersOf(target);
  for (const parent of parentsInUse(scope, component, requirements))
    list.add(parent, chain, { isOptional: true });
  if (whole) list.add(whole, chain, { isOptional: true });

  const needs = whole
    ? withWhole(whole.need, requirements, list)
    : [...list.fromLibraries, ...list.others];
  const hosts = hostsFor(readUsage(scope, component)?.rootTag);
  return [
    ...openedForContent(component, requirements, needs),
    // A parent that is a table already holds the first of them.
    ...hosts.slice(hosts.findIndex(({ id }) => id === list.innermostHost) + 1),
  ];
}
