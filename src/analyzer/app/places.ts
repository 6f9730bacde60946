import path from 'node:path';
import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import { wholeWord } from '../../model/support/search-words.ts';
import { memoize } from '../compiler/memoize.ts';
import { tableOf } from '../syntax/module-table.ts';
import { fileOf, isElement, nameOf, walk, type JsxElement } from '../syntax/nodes.ts';
import { referenceTo } from '../syntax/references.ts';
import { resolve } from '../syntax/resolve.ts';
import { filesMentioning } from '../syntax/search.ts';

/** A name as common as `Root` is no way to find a component. */
const MAX_FILES = 40;

/** The expressions of a file that name something from its top level, by their text. */
const mentionsIn = memoize((_scope, file: SourceFile): Map<string, Node[]> => {
  const { locals, imports } = tableOf(file);
  const mentions = new Map<string, Node[]>();
  walk(file, (node) => {
    if (ast.isImportDeclaration(node) || ast.isExportDeclaration(node)) return false;
    if (ast.isJsxClosingElement(node) || ast.isTypeReferenceNode(node)) return false;
    if (!ast.isIdentifier(node) || !(locals.has(node.text) || imports.has(node.text))) return true;
    const { parent } = node;
    if ((parent as { name?: Node }).name === node && !ast.isShorthandPropertyAssignment(parent))
      return true;
    for (const mention of ast.isPropertyAccessExpression(parent) ? [node, parent] : [node]) {
      const text = mention.getText();
      mentions.set(text, [...(mentions.get(text) ?? []), mention]);
    }
    return true;
  });
  return mentions;
});

/** The places in the project that mention a definition, those in files near it first. */
export const mentionsOf = memoize((scope, definition: Node): Node[] => {
  const { dir, name: stem } = path.parse(fileOf(definition));
  const words = [
    nameOf(definition),
    // A default export may go by any name, but is imported by its file's.
    referenceTo(scope, definition)?.name === 'default' &&
      (stem === 'index' ? path.basename(dir) : stem),
  ].filter((word) => typeof word === 'string');
  const stepsTo = ({ fileName }: SourceFile): number =>
    path.relative(dir, fileName).split(path.sep).length;
  return [...new Set(words.flatMap((word) => filesMentioning(scope, wholeWord(word))))]
    .sort((a, b) => stepsTo(a) - stepsTo(b))
    .slice(0, MAX_FILES)
    .flatMap((file) => [...mentionsIn(scope, file).values()])
    .filter(([first]) => resolve(scope, first!) === definition)
    .flat();
});

/** The element whose tag `mention` is. */
function elementAt(mention: Node): JsxElement | undefined {
  const { parent } = mention;
  const element = ast.isJsxOpeningElement(parent) ? parent.parent : parent;
  return isElement(element) ? element : undefined;
}

/** The places where the project draws a component. */
export const elementsOf = memoize((scope, definition: Node): JsxElement[] =>
  mentionsOf(scope, definition).flatMap((mention) => elementAt(mention) ?? []),
);
