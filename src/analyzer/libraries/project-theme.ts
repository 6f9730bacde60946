import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { importOf, type Reference } from '../../model/value.ts';
import type { Scope } from '../compiler/scope.ts';
import { valueOf } from '../syntax/attached.ts';
import { isCallTo, nameOf, textOf, walk } from '../syntax/nodes.ts';
import { referenceTo } from '../syntax/references.ts';
import { isExternal, nodeOf, resolve } from '../syntax/resolve.ts';
import { exportsDefinedIn, filesMentioning } from '../syntax/search.ts';
import { isSafeToLoad } from '../syntax/side-effects.ts';
import type { ProviderRequest, Wrapper } from './library.ts';

/** The theme that the project gives to the provider of a library, or else one that it exports. */
function projectTheme(scope: Scope, modules: RegExp): Reference | undefined {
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
      (ast.isObjectLiteralExpression(value) || isCallTo(value, /theme|FontSizes$/i)) &&
      isSafeToLoad(scope, value.getSourceFile())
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

/** One that the project exports, or else the one that its root writes out. */
export function themed(
  from: string,
  modules: RegExp,
  { scope, given }: ProviderRequest,
): Wrapper[] {
  const exported = projectTheme(scope, modules);
  const theme = exported ?? given().theme;
  if (theme === undefined) return [];
  return [
    {
      type: importOf(from, 'ThemeProvider'),
      props: { theme },
      ...(!exported && { isOptional: true }),
    },
  ];
}
