import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { hintFor, type Hints } from '../../model/hint.ts';
import { membersOf, type Shape } from '../../model/shape.ts';
import { lastNameOf } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import type { Scope } from '../compiler/scope.ts';
import type { ComponentProps } from '../components/component-props.ts';
import { isCallTo, textOf, walk } from '../syntax/nodes.ts';
import { readProp } from '../types/read-prop.ts';
import {
  cutState,
  keepReadFields,
  membersReadAt,
  searchShape,
  withoutUndefined,
} from './keep-read-fields.ts';
import type { SourceUse } from './find-data-reads.ts';
import { definitionsBehind } from './server-actions.ts';

/** The names of the members that a definition takes from anything, and its short texts, which may name one. */
const namesUsedIn = memoize((_scope, definition: Node): string[] => {
  const names: (string | undefined)[] = [];
  walk(definition, (node) => {
    if (ast.isPropertyAccessExpression(node)) names.push(node.name.text);
    if (ast.isBindingElement(node)) names.push(textOf(node.propertyName ?? node.name));
    const isKey =
      ast.isStringLiteral(node) && /^[\w.]+$/.test(node.text) && !isCallTo(node.parent, /^t$/);
    if (isKey) names.push(...node.text.split('.'));
  });
  return names.filter((name) => name !== undefined);
});

const namesUsedBehind = memoize(
  (scope, component: Node): Set<string> =>
    new Set([
      'id',
      ...definitionsBehind(scope, component).flatMap((definition) =>
        namesUsedIn(scope, definition),
      ),
    ]),
);

export function shapeOf(
  scope: Scope,
  { found }: SourceUse,
  name: string,
  props: ComponentProps,
  hints: Hints,
  component: Node,
): Shape | undefined {
  if (lastNameOf(found.answer.callee) === 'search') return searchShape(name, hints);
  const type = found.typeOf();
  const isState = found.kind === 'state';
  if (!type) return !isState && membersReadAt(hints, name).length > 0 ? { kind: 'any' } : undefined;
  const pathsRead = Object.keys(hints).filter((key) => key.startsWith(`${name}.`));
  const read = readProp(scope, {
    member: { name, type, optional: false },
    pathsRead,
    keyed: [],
    isShallow: false,
    namesUsed: found.isWhole ? undefined : namesUsedBehind(scope, component),
  });
  const shape = read.field && withoutUndefined(read.field.shape);
  const holdsNothing =
    !shape ||
    membersOf(shape, read.definitions).every(({ kind }) =>
      /^(undefined|function|opaque|made)$/.test(kind),
    );
  if (holdsNothing) return undefined;
  Object.assign(props.definitions, read.definitions);
  const use = { hints, definitions: props.definitions, isWhole: Boolean(found.isWhole), isState };
  // What is looked up may be absent, also where its type says so with `undefined`.
  const own =
    found.kind === 'awaited' && hintFor(hints, name)?.hides && found.module
      ? read.field!.shape
      : shape;
  return isState ? cutState(shape, name, use) : keepReadFields(own, name, use);
}
