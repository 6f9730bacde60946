/** The few fields read here are the same in React 18 and 19. */
interface Fiber {
  type: unknown;
  elementType: unknown;
  return: Fiber | null;
  memoizedProps: unknown;
  memoizedState: unknown;
}

export interface Ancestor {
  type: unknown;
  props: Record<string, unknown>;
  /** It is a DOM element. */
  isHost: boolean;
  /** What its hooks hold. */
  states: () => unknown[];
}

function statesOf({ memoizedState }: Fiber): unknown[] {
  type Hook = { memoizedState?: unknown; next?: Hook | null };
  const states: unknown[] = [];
  for (
    let hook = memoizedState as Hook | null | undefined;
    hook?.next !== undefined;
    hook = hook.next
  )
    states.push(hook.memoizedState);
  return states;
}

/** An element and all that React draws it inside, innermost first. */
export function* ancestryOf(element: Element): Generator<Ancestor> {
  const key = Object.keys(element).find((name) => name.startsWith('__reactFiber$'));
  for (
    let next = key ? (Reflect.get(element, key) as Fiber | null) : null;
    next;
    next = next.return
  ) {
    const fiber = next;
    yield {
      type: fiber.elementType,
      props: Object(fiber.memoizedProps) as Ancestor['props'],
      isHost: typeof fiber.type === 'string',
      states: () => statesOf(fiber),
    };
  }
}
