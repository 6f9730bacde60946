import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { relativeTo } from '../../model/support/paths.ts';
import { memoize } from '../compiler/memoize.ts';
import type { Scope } from '../compiler/scope.ts';
import { valueOf } from '../syntax/attached.ts';
import { definitionAround } from '../syntax/locals.ts';
import { tableOf } from '../syntax/module-table.ts';
import {
  ancestorsOf,
  attributesOf,
  fileOf,
  isElement,
  literalOf,
  openingOf,
  propertyOf,
  walk,
} from '../syntax/nodes.ts';
import { moduleLoadedBy, nodeOf, resolve, resolveExport } from '../syntax/resolve.ts';
import { filesMentioning } from '../syntax/search.ts';
import { mentionsOf } from './places.ts';

const MAX_USERS = 30;

/** The definition, then those that draw it, and so on outwards. */
function* usersOutFrom(scope: Scope, definition: Node): Generator<Node> {
  const users = new Set([definition]);
  for (const user of users) {
    yield user;
    for (const mention of users.size < MAX_USERS ? mentionsOf(scope, user) : [])
      users.add(definitionAround(mention) ?? user);
  }
}

/** The pattern of the routes, as objects or as `<Route>`, that stand around a node. */
function patternAround(scope: Scope, node: Node): string | undefined {
  const paths = [...ancestorsOf(node)].flatMap((outer) => {
    const isRoute = isElement(outer) && openingOf(outer).tagName.getText().endsWith('Route');
    const written = isRoute ? attributesOf(outer).get('path') : propertyOf(outer, 'path');
    const target = written && nodeOf(resolve(scope, written));
    const path = target && literalOf(valueOf(target));
    return typeof path === 'string' ? [path] : [];
  });
  if (paths.length === 0) return undefined;
  const joined = paths.reduceRight((outer, path) =>
    path.startsWith('/') ? path : `${outer}/${path}`,
  );
  return `/${joined.split('/').filter(Boolean).join('/')}`;
}

/** Where a route table loads each definition with `import()`. */
const lazyLoads = memoize((scope, _key: void): Map<Node, Node> => {
  const loads = new Map<Node, Node>();
  for (const file of filesMentioning(scope, 'lazy', ({ text }) => text.includes('path'))) {
    walk(file, (node) => {
      const loaded = nodeOf(moduleLoadedBy(scope, node))?.getSourceFile();
      for (const name of loaded ? tableOf(loaded).exports.keys() : []) {
        const definition = nodeOf(resolveExport(scope, loaded!, name));
        if (definition && !loads.has(definition)) loads.set(definition, node);
      }
    });
  }
  return loads;
});

/** The pattern of the nearest route in a table that draws the component, such as `/users/:id`. */
export function routePatternOf(scope: Scope, component: Node): string | undefined {
  for (const user of usersOutFrom(scope, component)) {
    const load = lazyLoads(scope).get(user);
    const holder = load && definitionAround(load);
    const places = [
      ...(load ? [load] : []),
      ...mentionsOf(scope, holder && ast.isVariableDeclaration(holder) ? holder : user),
    ];
    const pattern = places.map((place) => patternAround(scope, place)).find(Boolean);
    if (pattern) return pattern;
  }
  return undefined;
}

/** Where routes are files: the folders and name below `routeFile`'s first group, for the nearest. */
export function routeFileOf(scope: Scope, component: Node, routeFile: RegExp): string | undefined {
  for (const user of usersOutFrom(scope, component)) {
    const match = routeFile.exec(relativeTo(scope.root, fileOf(user)));
    if (match) return match[1] ?? '';
  }
  return undefined;
}

/** A value for a route's parameter. An id is digits, since it may be read as a number. */
export function parameterValue(name: string): string {
  if (/^(locale|lang|lng|language)$/.test(name)) return 'en';
  return /(^id|Id|_id|ID|page|index|year)$/.test(name) ? '1' : name;
}

/** The names that code takes from the result of a call: `const { id } = useParams()`. */
export function namesTakenFrom(callee: Node): string[] {
  const [, holder] = [...ancestorsOf(callee)].filter((outer) => !ast.isAsExpression(outer));
  if (holder && ast.isPropertyAccessExpression(holder)) return [holder.name.text];
  if (!holder || !ast.isVariableDeclaration(holder)) return [];
  if (ast.isObjectBindingPattern(holder.name))
    return holder.name.elements.flatMap((element) =>
      element.dotDotDotToken ? [] : ((element.propertyName ?? element.name)?.getText() ?? []),
    );
  const names: string[] = [];
  walk(definitionAround(holder) ?? holder, (node) => {
    if (ast.isPropertyAccessExpression(node) && node.expression.getText() === holder.name.getText())
      names.push(node.name.text);
  });
  return names;
}
