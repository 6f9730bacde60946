import * as ast from 'typescript/ast';
import type { Type } from 'typescript/sync';
import { answerOf } from '../../model/data.ts';
import { callOf, importOf, objectOf, type Value } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import {
  known,
  loadableReference,
  queryResult,
  typeAt,
  typeOfMember,
  type DataRead,
  type ReadRequest,
} from '../data/data-read.ts';
import { valueOf } from '../syntax/attached.ts';
import { drawsElements } from '../syntax/implementation.ts';
import { contains, isCallTo, isFunctionNode } from '../syntax/nodes.ts';
import { findPackage } from '../syntax/package-source.ts';
import { nodeOf, resolveName } from '../syntax/resolve.ts';
import { exportsMentioning } from '../syntax/search.ts';
import { isSafeToLoad } from '../syntax/side-effects.ts';
import type { Library } from './library.ts';

const CONFIGURE_STORE = importOf('@reduxjs/toolkit', 'configureStore');
const MAKES_STORE = /^(configureStore|createStore|legacy_createStore)$/;

/** A fresh store for each case: from the project's factory, or holding its store's first state. */
const reduxStore = memoize((scope, _key: void): Value => {
  const candidates = ['configureStore', 'createStore']
    .flatMap((word) => exportsMentioning(scope, word))
    .filter(
      ({ definition }) =>
        !drawsElements(definition) &&
        contains(definition, (node) => isCallTo(node, MAKES_STORE)) &&
        isSafeToLoad(scope, definition.getSourceFile()),
    );
  const factory = candidates.find(({ definition }) => {
    const value = valueOf(definition);
    return (
      isFunctionNode(value) &&
      value.parameters.every(
        (parameter) => parameter.questionToken ?? parameter.initializer ?? !parameter.type,
      )
    );
  });
  if (factory) return { kind: 'call', callee: factory.reference, args: [] };
  const store = candidates.find(({ definition }) => ast.isCallExpression(valueOf(definition)));
  const [combined] = exportsMentioning(scope, 'combineReducers');
  const state: Value = store
    ? { kind: 'call', callee: { ...store.reference, members: ['getState'] }, args: [] }
    : { kind: 'object', entries: {} };
  const apis = ['createApi(', 'createApi<']
    .flatMap((word) => exportsMentioning(scope, word))
    .filter(({ definition }) => isCallTo(valueOf(definition), /^createApi$/))
    .map(({ reference }) => reference);
  // Their hooks refuse a store that lacks their middleware.
  if (apis.length > 0)
    return callOf(importOf('snappify', 'createApiStore'), CONFIGURE_STORE, apis, state);
  const reducer: Value =
    !store && combined ? combined.reference : { kind: 'function', returns: state };
  return findPackage(scope, '@reduxjs/toolkit')
    ? callOf(CONFIGURE_STORE, objectOf({ reducer }))
    : callOf(importOf('redux', 'createStore'), reducer);
});

function selectedState({ scope, call, from }: ReadRequest): DataRead | undefined {
  const [selector] = call.arguments;
  const typeOf = (): Type | undefined => {
    const [signature] = typeAt(scope, selector!)?.getCallSignatures() ?? [];
    return signature?.parameters.length
      ? known(scope.checker.getParameterType(signature, 0))
      : undefined;
  };
  return (
    selector && {
      answer: callOf(answerOf('redux'), importOf(from, '*')),
      word: 'state',
      kind: 'state',
      isInner: true,
      selector,
      typeOf,
    }
  );
}

/** The endpoints that are injected into an API are its own too, so any export of it serves. */
function endpointData({ scope, call, made }: ReadRequest): DataRead | undefined {
  const members = made?.members ?? [];
  // An infinite query's data is not what its endpoint gives, so tuning answers its request.
  const [, hooked] = /^use(?!Lazy)(\w+)(?<!Infinite)Query$/.exec(members.at(-1) ?? '') ?? [];
  const endpoint =
    members.at(-1) === 'useQuery'
      ? members.at(-2)
      : hooked?.replace(/^./, (first) => first.toLowerCase());
  const extended =
    made && /^(\w+)\s*\.(inject|enhance)Endpoints/.exec(valueOf(made.definition).getText())?.[1];
  const api =
    loadableReference(scope, made?.definition) ??
    loadableReference(
      scope,
      extended ? nodeOf(resolveName(scope, made.definition.getSourceFile(), extended)) : undefined,
    );
  if (!api || endpoint === undefined) return undefined;
  return {
    answer: callOf(answerOf('endpoint'), api, endpoint),
    word: endpoint,
    kind: 'query',
    gives: queryResult,
    typeOf: () => typeOfMember(scope, typeAt(scope, call), 'currentData'),
  };
}

export const redux: Library = {
  modules: ['react-redux', '@reduxjs/toolkit/query/react'],
  reads: (request) =>
    request.name === 'useSelector'
      ? selectedState(request)
      : request.name === 'createApi'
        ? endpointData(request)
        : undefined,
  provider: {
    id: 'react-redux',
    uses: ['useSelector', 'useDispatch', 'useStore', 'connect', 'createApi'],
    providers: ['Provider', 'ApiProvider'],
    isFresh: true,
    forPeer: { name: 'react-redux', from: 'react-redux' },
    wrappers: ({ scope }) => [
      { type: importOf('react-redux', 'Provider'), props: { store: reduxStore(scope) } },
    ],
  },
};
