import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Reference, Value } from '../../model/value.ts';
import { memoize } from '../memoize.ts';
import { trailOf, type Scope } from '../scope.ts';
import { valueOf } from '../syntax/attached.ts';
import { drawsElements } from '../syntax/implementation.ts';
import { tableOf } from '../syntax/module-table.ts';
import {
  contains,
  isCallTo,
  isFunctionNode,
  lastName,
  nameOf,
  textOf,
  walk,
} from '../syntax/nodes.ts';
import { findPackage } from '../syntax/package-source.ts';
import { fileReference, referenceTo } from '../syntax/references.ts';
import { isExternal, nodeOf, resolve } from '../syntax/resolve.ts';
import { exportsDefinedIn, exportsMentioning, filesMentioning } from '../syntax/search.ts';

const MAKES_STORE = /^(configureStore|createStore|legacy_createStore)$/;

/** A fresh store for each case: from the project's factory, or holding its store's first state. */
export const reduxStore = memoize((scope, _key: void): Value => {
  const candidates = ['configureStore', 'createStore']
    .flatMap((word) => exportsMentioning(scope, word))
    .filter(
      ({ definition }) =>
        !drawsElements(definition) && contains(definition, (node) => isCallTo(node, MAKES_STORE)),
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
  const reducer: Value =
    !store && combined ? combined.reference : { kind: 'function', returns: state };
  return findPackage(scope, '@reduxjs/toolkit')
    ? {
        kind: 'call',
        callee: { kind: 'import', from: '@reduxjs/toolkit', name: 'configureStore' },
        args: [{ kind: 'object', entries: { reducer } }],
      }
    : {
        kind: 'call',
        callee: { kind: 'import', from: 'redux', name: 'createStore' },
        args: [reducer],
      };
});

/** The theme that the project gives to the provider of a library, or else one that it exports. */
export function projectTheme(scope: Scope, modules: RegExp): Reference | undefined {
  const given: Node[] = [];
  for (const file of filesMentioning(scope, 'ThemeProvider')) {
    walk(file, (node) => {
      if (!ast.isJsxAttribute(node) || textOf(node.name) !== 'theme' || !node.initializer) return;
      const provider = resolve(scope, (node.parent.parent as ast.JsxOpeningElement).tagName);
      if (!provider || !isExternal(provider) || !modules.test(provider.specifier.text)) return;
      walk(node.initializer, (part) => {
        if (ast.isIdentifier(part)) given.push(part);
      });
    });
  }
  const isTheme = (definition: Node | undefined): definition is Node => {
    const value = definition && valueOf(definition);
    return (
      value !== undefined &&
      (ast.isObjectLiteralExpression(value) || isCallTo(value, /theme|FontSizes$/i))
    );
  };
  const used = given
    .map((name) => nodeOf(resolve(scope, name)))
    .filter(isTheme)
    .map((definition) => referenceTo(scope, definition))
    .find(Boolean);
  if (used) return used;
  const isMui = modules.test('@mui');
  return filesMentioning(scope, 'heme')
    .flatMap((file) => exportsDefinedIn(scope, file))
    .find(({ definition, reference }) => {
      const name =
        nameOf(definition) ??
        reference.from
          .replace(/(\/index)?\.\w+$/, '')
          .split('/')
          .at(-1)!;
      return (
        /^(default|light|app|base)?theme$/i.test(name) &&
        isTheme(definition) &&
        isMui === isCallTo(valueOf(definition), /^createTheme$/)
      );
    })?.reference;
}

/** The export of the file that sets i18next up. */
export const i18nInstance = memoize((scope, _key: void): Reference | undefined => {
  for (const file of filesMentioning(scope, 'initReactI18next')) {
    for (const [name, entry] of tableOf(file).exports) {
      const local =
        typeof entry === 'string' ? entry : 'kind' in entry ? lastName(entry) : undefined;
      if (!/^(i18n|i18next|instance)$/i.test(local ?? '')) continue;
      trailOf(scope).consulted.add(file.fileName);
      return fileReference(scope, file, name);
    }
  }
  return undefined;
});
