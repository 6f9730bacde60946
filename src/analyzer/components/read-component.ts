import type { Component } from '../../model/component.ts';
import { packageOf } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { ignoreProviderRedirects } from '../data/provider-redirects.ts';
import { readData } from '../data/read-data.ts';
import { serverActionsOf } from '../data/server-actions.ts';
import { readNeeds } from '../needs/read-needs.ts';
import { switchesFor } from '../needs/switches.ts';
import { lineOf } from '../syntax/nodes.ts';
import { isDeclared } from '../syntax/package-source.ts';
import { unreadProps } from '../usage/unread-props.ts';
import { readComponentProps } from './component-props.ts';
import type { FoundComponent } from './find-components.ts';

export function readComponent(
  scope: Scope,
  { name, reference, definition, signature }: FoundComponent,
): Component {
  const home = definition ? undefined : packageOf(reference.from);
  const props = readComponentProps(scope, signature, definition, { home });
  const needs = definition ? readNeeds(scope, definition, props) : [];
  ignoreProviderRedirects(scope, needs);
  const native = isDeclared(scope, 'react-native') || isDeclared(scope, 'expo');
  const unread = definition ? unreadProps(definition, props.variants) : [];
  const data = definition ? readData(scope, definition, props, needs) : [];
  const actions = definition ? serverActionsOf(scope, definition, data) : [];
  return {
    name,
    reference,
    line: definition ? lineOf(definition) : 1,
    ...props,
    ...((signature.isGeneric || !signature.props) && { isGeneric: true }),
    ...(unread.length > 0 && { unread }),
    needs,
    ...(actions.length > 0 && { actions }),
    ...(data.length > 0 && { data }),
    ...(definition && switchesFor(scope, definition, needs, native)),
    ...(native && { native }),
  };
}
