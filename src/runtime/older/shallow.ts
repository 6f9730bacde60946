import { createElement, isValidElement, Suspense } from 'react';
import type { Component, ComponentClass, ComponentType, ReactNode } from 'react';
import { loadRenderer } from '../render/load-renderer.ts';
import { Patches } from '../render/patches.ts';

type Props = Record<string, unknown>;
type Draw = (props: Props, ref: null) => ReactNode;
type Subject = (ComponentType<Props> | { type?: Subject; render?: Draw }) & object;
type Capture = (output: ReactNode) => never;

/** A stand-in that runs the component as React would, and hands over what it returns. */
function probeOf(subject: Subject, capture: Capture): ComponentType<Props> {
  if (typeof subject === 'object') {
    return subject.type
      ? probeOf(subject.type, capture)
      : (props) => capture(subject.render!(props, null));
  }
  if (!(subject.prototype as { isReactComponent?: object } | undefined)?.isReactComponent)
    return (props) => capture((subject as (props: Props) => ReactNode)(props));
  return class extends (subject as ComponentClass<Props>) {
    constructor(...args: [Props]) {
      super(...args);
      const self = this as Component;
      const draw = self.render.bind(self);
      self.render = () => capture(draw());
    }
  };
}

/** React 19 keeps `ref` among the props, where stored snapshots do not have it. */
function withoutRefs(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(withoutRefs);
  if (!isValidElement<Props>(node)) return node;
  const props = Object.entries(node.props).filter(([name]) => name !== 'ref');
  return {
    ...node,
    props: Object.fromEntries(props.map(([name, value]) => [name, withoutRefs(value)])),
  };
}

/**
 * The elements that a component returns, one level deep. React 19 has no shallow renderer, so the
 * component suspends once it has returned: neither its children nor its effects run.
 */
export async function renderShallow(component: unknown, props: Props): Promise<unknown> {
  const outputs: ReactNode[] = [];
  const Probe = probeOf(component as Subject, (output) => {
    outputs.push(output);
    throw NEVER;
  });
  const probe = createElement(Probe, createElement(component as ComponentType<Props>, props).props);
  const renderer = await loadRenderer(undefined);
  const patches = new Patches();
  patches.set(globalThis, 'IS_REACT_ACT_ENVIRONMENT', true);
  const root = renderer.createRoot(patches);
  try {
    await renderer.act(() => root.render(createElement(Suspense, { fallback: null }, probe)));
    await renderer.act(() => root.unmount());
  } finally {
    patches.restore();
  }
  return withoutRefs(outputs[0]);
}

const NEVER: unknown = new Promise(() => {});
