import type { JSXElementConstructor } from 'react';
import type { ComponentOptions, Settings } from '../../config/types.ts';
import type { PropsOf } from '../../model/prop-of.ts';
import { optionsOfCall, type OlderOptions } from './older-options.ts';
import { positionOfCall } from './position.ts';
import { register } from './register.ts';

export interface SnapOptions<Props>
  extends ComponentOptions<Props>, OlderOptions, Pick<Settings, 'renderer'> {
  /** The component's file, from the test file. Only needed where `snap` says so. */
  path?: string;
}

type AnyComponent = JSXElementConstructor<never>;

/** Registers a snapshot test for each case of a component. */
export function snap<Subject extends AnyComponent>(
  component: Subject,
  options?: SnapOptions<PropsOf<Subject>>,
): void;
export function snap<Subject extends AnyComponent>(
  component: Subject,
  path: string | undefined,
  options?: SnapOptions<PropsOf<Subject>>,
): void;
export function snap(component: unknown, second?: string | object, third?: object): void {
  register(positionOfCall(snap), component, optionsOfCall(component, second, third));
}
