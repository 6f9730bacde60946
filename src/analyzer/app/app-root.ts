import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import { relativeTo } from '../../model/support/paths.ts';
import type { Props } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import { lookupsOf, type Scope } from '../compiler/scope.ts';
import {
  attributesOf,
  fileOf,
  isElement,
  openingOf,
  walk,
  type JsxElement,
} from '../syntax/nodes.ts';
import { nodeOf, resolve, type Target } from '../syntax/resolve.ts';
import { filesMentioning, filesNamed } from '../syntax/search.ts';
import { mountsApp } from '../syntax/side-effects.ts';
import { writtenValue } from './written-value.ts';

/** An element that stands around a part of the application. */
export interface Wrapping {
  element: ast.JsxElement;
  target: Target;
}

/** Files that a framework draws around its pages. */
const ROOT_FILES = [
  /(^|\/)app\/(.*\/)?(_?layout|template)\.[jt]sx?$/,
  /(^|\/)pages\/_app\.[jt]sx?$/,
  /(^|\/)(app\/root|__root|App)\.[jt]sx?$/,
  /(^|\/)\.storybook\/preview\.[jt]sx?$/,
];
const ROOT_NAMES = ['layout', '_layout', 'template', '_app', 'root', '__root', 'App', 'preview'];

/** From the entry through `App` and `Providers` to one of those. Pages lie deeper. */
const MAX_DEPTH = 3;
const MAX_DEFINITIONS = 60;

const isWrapping = (node: Node): node is ast.JsxElement =>
  ast.isJsxElement(node) && node.children.some((child) => !ast.isJsxText(child));

export function rootFiles(scope: Scope): SourceFile[] {
  const rankOf = ({ fileName }: SourceFile): number =>
    ROOT_FILES.findIndex((pattern) => pattern.test(relativeTo(scope.root, fileName)));
  const entries = ['react-dom', 'registerRootComponent', 'AppRegistry'].flatMap((word) =>
    filesMentioning(scope, word, mountsApp),
  );
  // By name: were they sought by these words, an edit to any component would outdate every answer.
  const named = filesNamed(scope, ROOT_NAMES).filter((file) => rankOf(file) >= 0);
  const layouts = ['Provider', '{children}', '.css']
    .flatMap((word) => named.filter(({ text }) => text.includes(word)))
    .sort((a, b) => rankOf(a) - rankOf(b) || a.fileName.length - b.fileName.length);
  for (const { fileName } of layouts) lookupsOf(scope).consulted.add(fileName);
  return [...new Set([...entries, ...layouts])];
}

/** What the application's entry and layouts put around their content, outermost first. */
export const rootWrappings = memoize((scope, _key: void): Wrapping[] => {
  const found: Wrapping[] = [];
  const seen = new Set<Node>();
  const enter = (holder: Node, depth: number): void => {
    if (seen.has(holder) || seen.size > MAX_DEFINITIONS) return;
    seen.add(holder);
    lookupsOf(scope).consulted.add(fileOf(holder));
    walk(holder, (node) => {
      const isMade = ast.isNewExpression(node);
      if (!isElement(node) && !isMade) return true;
      const tag = isMade ? node.expression : openingOf(node).tagName;
      if (/^(Route|[a-z]\w*)$/.test(tag.getText())) return tag.getText() !== 'Route';
      const target = resolve(scope, tag);
      const isKnown = found.some(({ element }) => element === node);
      if (target && isWrapping(node) && !isKnown) found.push({ element: node, target });
      const leadsOn = isMade || isWrapping(node) || /App|Root|Providers|Main/.test(tag.getText());
      const definition = nodeOf(target);
      if (definition && leadsOn && depth < MAX_DEPTH) enter(definition, depth + 1);
      return true;
    });
  };
  for (const file of rootFiles(scope)) enter(file, 0);
  return found;
});

/** The places anywhere in the project where a tag that ends in this name stands around something. */
export const wrappingsNamed = memoize((scope, name: string): Wrapping[] => {
  const found: Wrapping[] = [];
  for (const file of filesMentioning(scope, `${name}>`)) {
    walk(file, (node) => {
      const tag = isWrapping(node) ? node.openingElement.tagName : undefined;
      const target = tag?.getText().endsWith(name) ? resolve(scope, tag) : undefined;
      if (target) found.push({ element: node as ast.JsxElement, target });
    });
  }
  return found;
});

/** Those props of an element that a test can write just as the project does. */
export function writtenProps(scope: Scope, element: JsxElement): Props {
  return Object.fromEntries(
    [...attributesOf(element)].flatMap(([name, expression]) => {
      const value = /^(key|ref)$/.test(name) ? undefined : writtenValue(scope, expression);
      return value === undefined ? [] : [[name, value]];
    }),
  );
}
