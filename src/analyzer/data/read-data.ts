import type { Node } from 'typescript/ast';
import type { Need } from '../../model/component.ts';
import { DATA, FAILED, LOADING, type DataSource } from '../../model/data.ts';
import { hintFor, type Hint, type Hints } from '../../model/hint.ts';
import { LEFT_WAITING } from '../../model/learned.ts';
import type { Shape } from '../../model/shape.ts';
import { groupBy } from '../../model/support/group-by.ts';
import { keyOf, type Value } from '../../model/value.ts';
import type { Scope } from '../compiler/scope.ts';
import type { ComponentProps } from '../components/component-props.ts';
import { passesChildren } from '../needs/passing.ts';
import { HAS_STATE } from '../needs/rank-providers.ts';
import { withinBudget } from '../types/trim.ts';
import { merge, readUsage } from '../usage/read-usage.ts';
import { holdsChoice, membersReadAt } from './keep-read-fields.ts';
import { findDataReads, type SourceUse } from './find-data-reads.ts';
import { ownProviders } from './own-providers.ts';
import { tokenOf } from './source-at.ts';
import { camelCase, nounOf } from './source-name.ts';
import { shapeOf } from './source-shape.ts';
import { typeOfSource } from './source-type.ts';
import { isMockedByUser } from './user-mocks.ts';

const MAX_SOURCES = 6;
/** Such a provider works its answers out from props, which no generated value satisfies. */
const GRANTS = /(permission|abilit|access)[^#/]*$/i;
function statesOf(
  { found, isCaught, isAwaitedFirst }: SourceUse,
  hints: Hints,
  path: string,
): Value[] {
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
  const offered = ownProviders(scope, needs);
  const providers = offered.filter(([{ spare }]) => !spare);
  const waiting = providers
    .map(([, definition]) => definition)
    .filter((definition) => !passesChildren(scope, definition));
  const { met, visited } = findDataReads(scope, component, waiting);
  const isStateful = (context: string, among = providers): boolean =>
    among.some(
      ([need, definition]) =>
        need.provides.includes(context) &&
        (HAS_STATE.test(definition.getText()) || GRANTS.test(context)),
    );
  const wanted = met.filter(
    ({ found, depth }) =>
      (found.context === undefined || isStateful(found.context, depth > 0 ? providers : offered)) &&
      !isMockedByUser(scope, found),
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
        `nothing tells what "${name.slice(DATA.length)}" holds, ${LEFT_WAITING}. Give that request a type, or answer it with a mock in the runner's setup file.`,
      );
    const isIdle =
      depth > 0 &&
      found.kind === 'state' &&
      shape?.kind === 'object' &&
      shape.fields.every(({ optional }) => optional);
    if (!shape || isIdle) continue;
    // A context's default value serves, unless it is one of several modes that the component tells apart.
    const hasDefault = found.context !== undefined && !isStateful(found.context);
    if (hasDefault && !holdsChoice(shape, props.definitions)) continue;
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
