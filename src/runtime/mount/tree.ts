import { cloneElement, createElement, Suspense } from 'react';
import type { ElementType, ReactElement, ReactNode } from 'react';
import { answersIn, isDataLayer } from '../../model/case.ts';
import { importOf, type Value } from '../../model/value.ts';
import { buildCase, buildProps, type Modules } from '../build-value.ts';
import { answer, isAnswer } from '../data/answer.ts';
import { surroundWithData, type Answers } from '../data/with-data.ts';
import { awaitAsyncComponents } from '../render/async-components.ts';
import type { AnyElement } from '../render/elements.ts';
import { refuseCall, type ApiCall } from '../snap/call-site.ts';
import type { LoadedCase } from './cases.ts';

export interface Tree {
  element: ReactElement;
  /** The case's providers and data. They stay the same when the test draws something else inside. */
  wrapper: (props: { children: ReactNode }) => ReactElement;
}

const OWN_PROPS = 'snappify:mount';

const childAt = (tree: ReactElement, depth: number): ReactElement =>
  depth === 0 ? tree : childAt((tree as AnyElement).props.children as ReactElement, depth - 1);

const withChildAt = (tree: ReactElement, depth: number, child: ReactElement): ReactElement =>
  depth === 0
    ? child
    : cloneElement(tree, undefined, withChildAt(childAt(tree, 1), depth - 1, child));

function withOwnData(call: ApiCall, usual: Answers, own: Record<string, unknown>): Answers {
  const changed = Object.entries(own).map(([name, value]) => {
    if (value === undefined || isAnswer(value)) return [name, value && answer.given(value)];
    if (Object.hasOwn(usual, name)) return [name, { ...usual[name], value }];
    const names = Object.keys(usual).map((each) => JSON.stringify(each));
    return refuseCall(
      call,
      `The case has no data named ${JSON.stringify(name)}.${names.length > 0 ? ` It has ${names.join(', ')}.` : ''}`,
      "To add some, give a whole answer, such as answer.request('/api/user', user).",
    );
  });
  return { ...usual, ...Object.fromEntries(changed) };
}

/** A case as Testing Library takes it, with the test's own props and data laid over the case's. */
export function buildTree(
  call: ApiCall,
  component: ElementType,
  { entry, modules: loaded }: LoadedCase,
  { props = {}, data = {} }: { props?: object; data?: Record<string, unknown> },
): Tree {
  const modules: Modules = (from) => (from === OWN_PROPS ? { ...props } : loaded.get(from)!);
  // As references, they also reach a component whose other props come from hooks.
  const own = Object.keys(props).map((name): [string, Value] => [name, importOf(OWN_PROPS, name)]);
  const surroundings = entry.surroundings.filter((each) => !isDataLayer(each));
  const whole = buildCase(
    component,
    { props: { ...entry.props, ...Object.fromEntries(own) }, surroundings },
    modules,
  );
  const usual = buildProps(Object.fromEntries(answersIn(entry)), modules) as Answers;
  const answers = withOwnData(call, usual, data);
  return {
    element: childAt(whole, surroundings.length),
    wrapper: ({ children }) =>
      createElement(
        Suspense,
        null,
        surroundWithData(awaitAsyncComponents(children) as ReactElement, answers, (inner) =>
          withChildAt(whole, surroundings.length, inner),
        ),
      ),
  };
}
