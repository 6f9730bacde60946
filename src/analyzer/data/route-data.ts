import { answerOf } from '../../model/data.ts';
import { callOf, type Reference } from '../../model/value.ts';
import { referenceTo } from '../syntax/references.ts';
import { nodeOf, resolveName } from '../syntax/resolve.ts';
import { typeAt, withCasts, type DataRead, type ReadRequest } from './data-read.ts';

/** What a router's `useLoaderData` gives. */
export function loaderData({ scope, call }: ReadRequest): DataRead {
  const [, name] = /\btypeof (\w+)/.exec(withCasts(call).getText()) ?? [];
  const definition =
    name === undefined ? undefined : nodeOf(resolveName(scope, call.getSourceFile(), name));
  const loader = definition && referenceTo(scope, definition);
  return {
    answer: callOf(answerOf('loader')),
    word: 'loaderData',
    kind: 'given',
    // Remix's loaders give a response, whose type is not that of its data.
    ...(loader && !/\b(json|defer|data)\(/.test(definition.getText()) && { type: { of: loader } }),
    typeOf: () => typeAt(scope, withCasts(call)),
  };
}

/** The search parameters. Their names and values come from their use alone. */
export const searchParameters = (gives: DataRead['gives'], ...hook: Reference[]): DataRead => ({
  answer: callOf(answerOf('search'), ...hook),
  word: 'search',
  kind: 'state',
  ...(hook.length > 0 && { isInner: true }),
  gives,
  typeOf: () => undefined,
});
