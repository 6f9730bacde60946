import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { TypeFlags, type Type } from 'typescript/sync';
import type { DataSource } from '../../model/data.ts';
import type { Call, Reference } from '../../model/value.ts';
import { checkerAt, type Scope } from '../compiler/scope.ts';
import { unwrap } from '../syntax/nodes.ts';
import { referenceTo } from '../syntax/references.ts';
import { canLoad } from '../syntax/side-effects.ts';
import { memberOf, type Origin } from '../usage/origin.ts';

/** A call that gives a component data. */
export interface DataRead extends Pick<DataSource, 'answer' | 'type' | 'isInner' | 'module'> {
  /** What to name it after. */
  word: string;
  /** `query`: a hook that tells of waiting and failure. `given`: it is there from the first render. */
  kind: 'query' | 'awaited' | 'given' | 'state';
  /** Asked only where the source is used. Undefined where the members that are read must decide. */
  typeOf: () => Type | undefined;
  /** Where the data is in what the call gives. Default: it is all of it. */
  gives?: (data: Origin, flags: Origin) => Origin;
  /** The functions that the data goes through first. */
  selector?: Node;
  /** Something checks it against its type, so no member may be left out. */
  isWhole?: boolean;
  /** Another answer, whose data is there from the first render on, even if the query is switched off. */
  immediate?: Call;
  /** The application has it before the component is drawn. */
  isPrecondition?: boolean;
  /** It suspends, or hands its error to a boundary. */
  suspends?: boolean;
  throws?: boolean;
  /** The context whose value it is. */
  context?: string;
}

/** A call of one of a library's exports, or of something that the project made with one. */
export interface ReadRequest {
  scope: Scope;
  call: ast.CallExpression;
  /** The export, and the specifier that it is imported by. */
  name: string;
  from: string;
  /** Set where the export was called earlier, and this call is of what it made. */
  made?: { definition: Node; members: string[] };
}

export const holding = (fields: Record<string, Origin>): Origin => ({
  fields: new Map(Object.entries(fields)),
  spreads: [],
});

const FLAGS = {
  waiting: [
    'isLoading',
    'isPending',
    'loading',
    'isFetching',
    'isValidating',
    'isSuccess',
    'isFetched',
    'status',
  ],
  error: ['error', 'isError', 'status'],
  other: [
    'refetch',
    'mutate',
    'fetchNextPage',
    'hasNextPage',
    'isFetchingNextPage',
    'isRefetching',
    'isPlaceholderData',
  ],
};

/** What the query hooks of all libraries give. */
export const queryResult = (data: Origin, flags: Origin): Origin =>
  holding({
    ...Object.fromEntries(
      Object.entries(FLAGS).flatMap(([flag, names]) =>
        names.map((name) => [name, memberOf(flags, name === 'status' ? name : flag)!]),
      ),
    ),
    data,
    currentData: data,
  });

export const typeAt = (scope: Scope, node: Node): Type | undefined =>
  known(checkerAt(scope, node).getTypeAtLocation(node));

export const known = (type: Type | undefined): Type | undefined =>
  type && !(type.flags & TypeFlags.AnyOrUnknown) ? type : undefined;

export const awaitedOf = ({ checker }: Scope, type: Type | undefined): Type | undefined =>
  known(type && checker.getAwaitedType(type));

export function typeOfMember(
  { checker }: Scope,
  owner: Type | undefined,
  name: string,
): Type | undefined {
  return known(owner && checker.getTypeOfPropertyOfType(checker.getNonNullableType(owner), name));
}

/** The expression around a call that casts it, if there is one. */
export function withCasts(node: Node): Node {
  return unwrap(node.parent) === unwrap(node) ? withCasts(node.parent) : node;
}

/** How a test can import a definition, if it is exported from a module that can load. */
export function loadableReference(
  scope: Scope,
  definition: Node | undefined,
): Reference | undefined {
  const reference = definition && referenceTo(scope, definition);
  return reference && canLoad(scope, definition.getSourceFile()) ? reference : undefined;
}
