import path from 'node:path';
import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Need } from '../../model/component.ts';
import { DATA, FAILED, LOADING, type DataSource } from '../../model/data.ts';
import { hintFor, type Hint, type Hints } from '../../model/hint.ts';
import { membersOf, type Shape } from '../../model/shape.ts';
import { groupBy } from '../../model/support/group-by.ts';
import { importOf, isProjectFile, keyOf, lastNameOf, type Value } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import { compilerPath } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import type { ComponentProps } from '../components/component-props.ts';
import { passesChildren } from '../needs/passing.ts';
import { HAS_STATE } from '../needs/rank-providers.ts';
import { isCallTo, textOf, walk } from '../syntax/nodes.ts';
import { nodeOf, resolveExport } from '../syntax/resolve.ts';
import { typeOfDefinition } from '../types/declarations.ts';
import { readProp } from '../types/read-prop.ts';
import { withinBudget } from '../types/trim.ts';
import { merge, readUsage } from '../usage/read-usage.ts';
import { cutState, cutToUse, membersReadAt, searchShape, withoutUndefined } from './cut-to-use.ts';
import { findSources, type Met } from './find-sources.ts';
import { known, typeOfMember } from './found.ts';
import { definitionsBehind } from './server-actions.ts';
import { tokenOf } from './source-at.ts';
import { isMockedByUser } from './user-mocks.ts';

const MAX_SOURCES = 6;
const VERBS =
  /^(use|get|list|fetch|find|load|retrieve|read|query|all|many|one|first|unique|by|id|api|client|service)$/;

/** A noun for what a source gives: `listInvoices` gives `invoices`, and `customer.list` gives `customers`. */
function nounOf(word: string): string {
  const words =
    word
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  const nouns = words.filter((each) => !VERBS.test(each));
  const noun = camelCase(nouns.length > 0 ? nouns : ['data']);
  return words.some((each) => /^(list|many)$/.test(each)) && !noun.endsWith('s')
    ? `${noun}s`
    : noun;
}

const camelCase = (words: string[]): string =>
  words.map((word, at) => (at === 0 ? word : word[0]!.toUpperCase() + word.slice(1))).join('');

function statesOf({ found, isCaught, isAwaitedFirst }: Met, hints: Hints, path: string): Value[] {
  if (found.kind === 'awaited')
    return [...(isAwaitedFirst ? [] : [LOADING]), ...(isCaught ? [FAILED] : [])];
  if (found.kind !== 'query' || found.suspends) return [];
  const [waiting, error, status] = ['waiting', 'error', 'status'].map((flag) =>
    hintFor(hints, `${path}!.${flag}`),
  );
  const isTested = [path, ...membersReadAt(hints, path).map((name) => `${path}.${name}`)].some(
    (key) => hintFor(hints, key)?.conditions,
  );
  const showsError = (error && !error.guarded) || status?.values?.includes('error');
  return [
    ...((waiting ?? status ?? isTested) ? [LOADING] : []),
    ...(showsError && !found.throws ? [FAILED] : []),
  ];
}

/** A function's own type serves unless it is generic. Otherwise the data's does, if the project exports that. */
function typeOfSource(scope: Scope, { found }: Met, shape: Shape): DataSource['type'] {
  const definitionOf = (file: string, name: string): Node | undefined => {
    const source = scope.program.getSourceFile(compilerPath(path.resolve(scope.root, file)));
    return source && nodeOf(resolveExport(scope, source, name));
  };
  if (found.type) {
    const { from, name, members = [] } = found.type.of;
    const definition = definitionOf(from, name);
    const own = members.reduce(
      (owner, member) => typeOfMember(scope, owner, member),
      definition && known(typeOfDefinition(scope, definition)),
    );
    const signatures = own?.getCallSignatures() ?? [];
    const isExact = signatures.length === 1 && !signatures[0]!.typeParameters?.length;
    if (own && (isExact || !/^(query|awaited)$/.test(found.kind))) return found.type;
  }
  const [file, name] = (shape.kind === 'array' ? shape.item : shape).names?.[0]?.split('#') ?? [];
  const declaration =
    name === undefined
      ? undefined
      : (definitionOf(file!, name) as ast.InterfaceDeclaration | undefined);
  if (
    !declaration ||
    declaration.typeParameters?.length ||
    declaration.getSourceFile().isDeclarationFile
  )
    return undefined;
  return {
    of: importOf(`./${file}`, name!),
    isType: true,
    ...(shape.kind === 'array' && { isList: true }),
  };
}

/** The project's providers among the needs, each with its source. */
const ownProviders = (scope: Scope, needs: Need[]): [Need, Node][] =>
  needs.flatMap((need): [Need, Node][] => {
    const { type } = need;
    if (
      need.spare ||
      typeof type === 'string' ||
      !isProjectFile(type) ||
      type.members ||
      !/Providers?$/.test(type.name)
    )
      return [];
    const file = scope.program.getSourceFile(compilerPath(path.resolve(scope.root, type.from)));
    const definition = file && nodeOf(resolveExport(scope, file, type.name));
    return definition ? [[need, definition]] : [];
  });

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

function shapeOf(
  scope: Scope,
  { found }: Met,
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
  return isState ? cutState(shape, name, use) : cutToUse(own, name, use);
}

/** The record that a page asks for has the id that is in its address. */
function agreeWithAddress(hints: Hints, name: string, shape: Shape, needs: Need[]): void {
  const address =
    needs.map(({ props }) => props.address).find((value) => typeof value === 'string') ?? '';
  const holders = [
    [name, shape] as const,
    ...(shape.kind === 'object'
      ? shape.fields.map((field) => [`${name}.${field.name}`, field.shape] as const)
      : []),
  ];
  const [holder] =
    holders.find(([, own]) =>
      (own.kind === 'union' ? own.members : [own]).some(
        (member) => member.kind === 'object' && member.fields.some((field) => field.name === 'id'),
      ),
    ) ?? [];
  if (holder && address.split('/').includes('1'))
    hints[`${holder}.id`] = { ...hints[`${holder}.id`], values: ['1', 1], closed: true };
}

/** Finds what a component reads besides its props, and adds a field for each source to `props`. */
export function readData(
  scope: Scope,
  component: Node,
  props: ComponentProps,
  needs: Need[],
): DataSource[] {
  const providers = ownProviders(scope, needs);
  const waiting = providers
    .map(([, definition]) => definition)
    .filter((definition) => !passesChildren(scope, definition));
  const { met, visited } = findSources(scope, component, waiting);
  const isStateful = (context: string): boolean =>
    providers.some(
      ([need, definition]) =>
        need.provides.includes(context) && HAS_STATE.test(definition.getText()),
    );
  const wanted = met.filter(
    ({ found }) =>
      (found.context === undefined || isStateful(found.context)) && !isMockedByUser(scope, found),
  );
  if (wanted.length === 0) return [];
  const byToken = new Map<string, Hint>();
  for (const definition of visited.keys())
    for (const [key, hint] of Object.entries(readUsage(scope, definition)?.dataHints ?? {}))
      byToken.set(key, merge(byToken.get(key) ?? {}, hint));
  const sources: DataSource[] = [];
  for (const same of groupBy(wanted, ({ found }) => keyOf(found.answer))) {
    const { found, depth } = same[0]!;
    const token = tokenOf(scope, found);
    const names = [
      nounOf(found.word),
      camelCase(found.word.match(/[\p{L}\d]+/gu) ?? []),
      `${nounOf(found.word)}${sources.length + 1}`,
    ];
    const name =
      DATA + names.find((each) => each && !sources.some((other) => other.name === each))!;
    const hints: Hints = Object.fromEntries(
      [...byToken].flatMap(([key, hint]) =>
        key.split(/[.!]/)[0] === token ? [[name + key.slice(token.length), hint]] : [],
      ),
    );
    // A loader that only gives a query its first data adds nothing to that query.
    const isSpare =
      found.word === 'loaderData' &&
      membersReadAt(hints, name).length === 0 &&
      wanted.some((other) => other.found.kind === 'query' && other.depth === 0);
    const shape =
      isSpare || sources.length >= MAX_SOURCES
        ? undefined
        : shapeOf(scope, same[0]!, name, props, hints, component);
    if (
      !shape &&
      depth === 0 &&
      /^(query|awaited)$/.test(found.kind) &&
      !found.typeOf() &&
      sources.length < MAX_SOURCES
    )
      props.notices.push(
        `nothing tells what "${name.slice(DATA.length)}" holds, so it is left waiting. Give that request a type, or answer it with a mock in the runner's setup file.`,
      );
    const isIdle =
      depth > 0 &&
      found.kind === 'state' &&
      shape?.kind === 'object' &&
      shape.fields.every(({ optional }) => optional);
    if (!shape || isIdle) continue;
    const isDemanded = hintFor(hints, name)?.refuses?.includes('falsy') ?? false;
    const states = isDemanded ? [] : statesOf(same[0]!, hints, name);
    const immediate = isDemanded || found.isPrecondition ? found.immediate : undefined;
    if (depth === 0) agreeWithAddress(hints, name, shape, needs);
    props.hints = {
      ...props.hints,
      ...Object.fromEntries(Object.entries(hints).filter(([key]) => !key.startsWith(`${name}!`))),
    };
    const field = withinBudget({ name, shape, optional: false }, props.definitions, hints);
    props.variants = props.variants.map((variant) => ({
      ...variant,
      fields: [...variant.fields, field],
    }));
    for (const [need] of providers)
      if (need.provides.includes(found.context!)) need.isOverlaid = true;
    const { isInner } = found;
    const module = immediate ? undefined : found.module;
    sources.push({
      name: name.slice(DATA.length),
      answer: immediate ?? found.answer,
      type: typeOfSource(scope, same[0]!, shape),
      states,
      ...(isInner && { isInner }),
      ...(module && { module }),
      ...(found.kind === 'state' && { isState: true }),
      ...(depth > 0 && { isIndirect: true }),
    });
  }
  return sources;
}
