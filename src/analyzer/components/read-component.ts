import type { Component } from '../../model/component.ts';
import { readNeeds } from '../needs/read-needs.ts';
import { packageOf } from '../paths.ts';
import type { Scope } from '../scope.ts';
import { lineOf } from '../syntax/nodes.ts';
import { findPackage } from '../syntax/package-source.ts';
import { readComponentProps } from './component-props.ts';
import type { Found } from './find-components.ts';

export function readComponent(
  scope: Scope,
  { name, reference, definition, signature }: Found,
): Component {
  const home = definition ? undefined : packageOf(reference.from);
  const props = readComponentProps(scope, signature, definition, { home });
  const needs = definition ? readNeeds(scope, definition, props) : [];
  const native = findPackage(scope, 'react-native') !== undefined;
  return {
    name,
    reference,
    line: definition ? lineOf(definition) : 1,
    ...props,
    needs,
    ...(native && { native }),
  };
}
