import type { Node } from 'typescript/ast';
import type { Component, Need } from '../../model/component.ts';
import { SWITCHES, type Switch } from '../../model/switches.ts';
import type { Scope } from '../compiler/scope.ts';
import { drawsMarkup } from '../libraries/libraries.ts';
import { contains, isCallTo } from '../syntax/nodes.ts';
import { requirementsOf } from './requirements.ts';

const WITHOUT_DOM: Switch[] = ['resetStores'];

const setsStoreOnMount = (component: Node): boolean =>
  contains(
    component,
    (effect) =>
      isCallTo(effect, /^use(Layout)?Effect$/) &&
      contains(effect, (call) => isCallTo(call, /^setState$/)),
  );

/** What `render` should do for a component. */
export function switchesFor(
  scope: Scope,
  component: Node,
  needs: Need[],
  isNative: boolean,
): Pick<Component, 'switches' | 'mendingSwitches'> {
  const wanted = new Set(requirementsOf(scope, component).switches);
  const isLoud = (need: Need): boolean => need.drawsMarkup ?? need.provides.some(drawsMarkup);
  if (needs.some((need) => !need.spare && isLoud(need))) wanted.add('hideProviders');
  const switches = SWITCHES.filter(
    (name) => wanted.has(name) && (!isNative || WITHOUT_DOM.includes(name)),
  );
  const leaks = wanted.has('resetStores') && setsStoreOnMount(component);
  return {
    ...(switches.length > 0 && { switches }),
    ...(leaks && { mendingSwitches: ['resetStores'] }),
  };
}
