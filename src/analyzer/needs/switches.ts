import type { Node } from 'typescript/ast';
import type { Component, Need } from '../../model/component.ts';
import { SWITCHES, type Switch } from '../../model/switches.ts';
import type { Scope } from '../compiler/scope.ts';
import { drawsMarkup, librariesAt } from '../libraries/libraries.ts';
import { isAmong } from '../libraries/library.ts';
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
): Pick<Component, 'switches' | 'mendingSwitches' | 'isHuge'> {
  const wanted = new Set(requirementsOf(scope, component).switches);
  const isLoud = (need: Need): boolean => need.drawsMarkup ?? need.provides.some(drawsMarkup);
  if (needs.some((need) => !need.spare && isLoud(need))) wanted.add('hideProviders');
  const switches = SWITCHES.filter(
    (name) => wanted.has(name) && (!isNative || WITHOUT_DOM.includes(name)),
  );
  const leaks = wanted.has('resetStores') && setsStoreOnMount(component);
  const isHuge = requirementsOf(scope, component).imports.some(({ target: { specifier, names } }) =>
    librariesAt(specifier.text).some(({ huge }) => isAmong(huge, names[0])),
  );
  return {
    ...(isHuge && { isHuge }),
    ...(switches.length > 0 && { switches }),
    ...(leaks && { mendingSwitches: ['resetStores'] }),
  };
}
