import {
  createContext,
  createElement,
  Fragment,
  useInsertionEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Patches } from '../render/patches.ts';
import type { Answer } from './answer.ts';
import { copyOf } from './reply.ts';

export type Answers = Record<string, Answer | undefined>;

/** What the answers say about the route, for the router that is drawn inside them. */
export const RouteData = createContext<{ loaderData?: unknown; search?: Record<string, string> }>(
  {},
);

let installed: { data: Answers; patches: Patches } | undefined;

/** Undoes what answers have put in place. */
export function endAnswers(): void {
  installed?.patches.restore();
  installed = undefined;
}

const lightestFirst = (data: Answers): Answer[] =>
  Object.values(data)
    .filter((each) => each !== undefined)
    .sort((a, b) => (a.weight ?? 0) - (b.weight ?? 0));

function Installed({ data, children }: { data: Answers; children?: ReactNode }): ReactNode {
  const [first] = useState(data);
  // While drawing, since a child asks before any effect of its parent runs.
  if (installed?.data !== first) {
    endAnswers();
    installed = { data: first, patches: new Patches() };
    for (const { install, value } of lightestFirst(first)) install?.(installed.patches, value);
  }
  // Unlike other effects, this kind is not run twice in strict mode. It may not set state, as
  // putting a store back does.
  useInsertionEffect(
    () => () => void Promise.resolve().then(() => installed?.data === first && endAnswers()),
    [first],
  );
  const [route] = useState(() =>
    Object.fromEntries(
      lightestFirst(first).flatMap(({ route: part, value }) =>
        part ? [[part, copyOf(value)]] : [],
      ),
    ),
  );
  return createElement(RouteData.Provider, { value: route }, children);
}

/** Draws its children with these answers. Those that lay state over a provider's must stand inside that. */
export function WithData({
  data: all,
  only,
  children,
}: {
  data: Answers;
  /** Takes only the answers that lay state over a provider's, or only the others. */
  only?: 'state' | 'data';
  children?: ReactNode;
}): ReactElement {
  const [data] = useState(() =>
    only
      ? Object.fromEntries(
          Object.entries(all).filter(([, each]) => Boolean(each?.overlay) === (only === 'state')),
        )
      : all,
  );
  const [answers] = useState(() => lightestFirst(data));
  const inner = answers.reduce(
    (content: ReactNode, { overlay, value }) =>
      overlay ? createElement(overlay, { value }, content) : content,
    children,
  );
  return answers.some(({ overlay }) => !overlay)
    ? createElement(Installed, { data }, inner)
    : (createElement(Fragment, null, inner) as ReactElement);
}

/** An element with a case's data around its providers, and its state inside them. */
export function surroundWithData(
  element: ReactElement,
  data: Answers,
  surround: (inner: ReactElement) => ReactElement,
): ReactElement {
  const within = (isInner: boolean, children: ReactElement): ReactElement => {
    const own = Object.entries(data).filter(
      ([, each]) => each && Boolean(each.overlay) === isInner,
    );
    return own.length > 0
      ? createElement(WithData, { data: Object.fromEntries(own) }, children)
      : children;
  };
  return within(false, surround(within(true, element)));
}

export const withSearch = (address: string, search: Record<string, string> = {}): string =>
  Object.keys(search).length > 0 ? `${address}?${new URLSearchParams(search).toString()}` : address;
