import path from 'node:path';
import type { Node, SourceFile } from 'typescript/ast';
import type { Type } from 'typescript/sync';
import type { Need } from '../../model/component.ts';
import { hintFor, type Hints } from '../../model/hint.ts';
import { membersOf, type Definitions, type Field } from '../../model/shape.ts';
import type { Props, Reference } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import { packageOf } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import {
  readComponentProps,
  readRelative,
  type ComponentProps,
} from '../components/component-props.ts';
import { tagSignatureOf } from '../components/signature.ts';
import { layersOf } from '../syntax/implementation.ts';
import { fileOf, isCapitalized, nameOf } from '../syntax/nodes.ts';
import { packageReference, referenceTo } from '../syntax/references.ts';
import { isExternal, resolve, type External } from '../syntax/resolve.ts';
import {
  exportsDefinedIn,
  filesMentioning,
  partsDefinedIn,
  type ProjectExport,
} from '../syntax/search.ts';
import { mountsApp } from '../syntax/side-effects.ts';
import { typeOfDefinition } from '../types/declarations.ts';
import { readMembers } from '../types/read-members.ts';
import { contextProvidedBy, type Context } from './contexts.ts';
import { drawsOwnMarkup } from './passing.ts';
import { definitionBehind, providedBy } from './requirements.ts';

/** One way to supply a context. */
export interface Provider {
  need: Need;
  definitions: Definitions;
  /** Its source, which may have needs of its own. */
  definition?: Node;
  via?: External;
  /** It only draws another that supplies the context. */
  isIndirect?: boolean;
}

const OPENS = /^(is)?(open|opened|visible|expanded)$/i;

/** It may be inherited, and yet decides which of its parts a parent draws. */
const DECIDING: Hints = { defaultValue: {} };

function toProvider(
  type: Reference,
  props: ComponentProps | undefined,
  provides: string[],
  definition?: Node,
): Provider | undefined {
  const variant = props?.variants.find(({ fields }) =>
    fields.some(({ name }) => name === 'children'),
  );
  if (!props || !variant) return undefined;
  const kindsOf = (field: Field): string[] =>
    membersOf(field.shape, props.definitions).map(({ kind }) => kind);
  if (
    !kindsOf(variant.fields.find(({ name }) => name === 'children')!).some((kind) =>
      /^(node|element|any)$/.test(kind),
    )
  )
    return undefined;
  const selects = (field: Field): boolean =>
    field.optional &&
    kindsOf(field).join() === 'string' &&
    !variant.fields.some(({ name, optional }) => name === 'value' && !optional);
  // Optional by its type, and yet called without a check when a part is used.
  const isTakenForGranted = ({ name, optional, default: fallback }: Field): boolean => {
    const { usedAs, conditions } = hintFor(props.hints, name) ?? {};
    const isChecked =
      conditions !== undefined || (definition?.getText().includes(`${name}?.(`) ?? true);
    return (
      optional &&
      fallback === undefined &&
      usedAs === 'function' &&
      !isChecked &&
      /^(on[A-Z]|toggle)/.test(name)
    );
  };
  // With no type and no use to go by, any value is likelier to break a parent than none is.
  const isOnlyHandedOn = ({ name, shape }: Field): boolean =>
    shape.kind === 'any' &&
    hintFor(props.hints, name)?.usedAs === undefined &&
    !Object.keys(props.hints).some((path) => path.startsWith(`${name}.`));
  const known: Props = {};
  const fields: Field[] = [];
  for (const field of variant.fields.filter(({ name }) => name !== 'children' && name !== 'as')) {
    const opens =
      OPENS.test(field.name) || hintFor(props.hints, field.name)?.hides?.includes('falsy');
    // A provider often marks as optional the very thing that it provides, such as a theme.
    const isReal =
      (field.shape.kind === 'made' || (field.shape.kind === 'constant' && field.shape.names)) &&
      field.default === undefined;
    if (opens && kindsOf(field).includes('boolean')) known[field.name] = true;
    else if (isTakenForGranted(field)) known[field.name] = { kind: 'function' };
    // A part's own `value` is made from its name, and the part that has this one is the chosen one.
    else if (field.name === 'defaultValue' && selects(field)) known[field.name] = 'value';
    else if (
      !field.optional ||
      isReal ||
      (field.name === 'value' && (type.members?.at(-1) ?? type.name).endsWith('Provider'))
    )
      fields.push({ ...field, optional: field.name !== 'value' && isOnlyHandedOn(field) });
  }
  const id = `${type.from}#${[type.name, ...(type.members ?? [])].join('.')}`;
  const need: Need = {
    id,
    type,
    props: known,
    provides,
    optionalProps: Object.keys(known),
    ...(fields.length > 0 && { generated: { kind: 'object', fields } }),
  };
  return { need, definitions: props.definitions, definition };
}

export function providerOfType(
  scope: Scope,
  reference: Reference,
  type: Type | undefined,
  provides: string[],
  definition?: Node,
): Provider | undefined {
  const signature = type && tagSignatureOf(scope, type);
  const home = reference.from.startsWith('.') ? undefined : packageOf(reference.from);
  return (
    signature &&
    toProvider(
      reference,
      readComponentProps(scope, signature, undefined, { home, wanted: DECIDING }),
      provides,
      definition,
    )
  );
}

export const memberType = (scope: Scope, type: Type | undefined, name: string): Type | undefined =>
  type && readMembers(scope, type, [name])[0]?.type;

/** The components that `files` export and that give the context `id` to their children. */
export function componentProviders(scope: Scope, id: string, files: SourceFile[]): Provider[] {
  const provides = ({ definition }: ProjectExport): boolean =>
    isCapitalized(nameOf(definition) ?? 'Default') &&
    layersOf(scope, definition).length > 0 &&
    providedBy(scope, definition).includes(id);
  return [...new Set(files)]
    .flatMap((file) => [...exportsDefinedIn(scope, file), ...partsDefinedIn(scope, file)])
    .filter(provides)
    .flatMap(({ definition }) => componentProvider(scope, definition) ?? []);
}

export const componentProvider = memoize((scope, definition: Node): Provider | undefined => {
  const reference =
    referenceTo(scope, definition) ??
    partsDefinedIn(scope, definition.getSourceFile()).find((part) => part.definition === definition)
      ?.reference;
  const provider =
    reference &&
    !mountsApp(definition.getSourceFile()) &&
    toProvider(
      reference,
      readRelative(scope, definition, DECIDING),
      providedBy(scope, definition),
      definition,
    );
  if (!provider) return undefined;
  const isLoud = nameOf(definition)?.match(/Providers?$/) && drawsOwnMarkup(scope, definition);
  return isLoud ? { ...provider, need: { ...provider.need, drawsMarkup: true } } : provider;
});

/** The context's own provider with a generated value, where the project exports it. */
function bareProvider(scope: Scope, context: Context): Provider[] {
  return context.bindings.flatMap((binding) => {
    const reference = nameOf(binding)!.startsWith('use') ? undefined : referenceTo(scope, binding);
    if (!reference) return [];
    const type = typeOfDefinition(scope, binding);
    const member = memberType(scope, type, 'Provider');
    const provider = member ? { ...reference, members: ['Provider'] } : reference;
    return providerOfType(scope, provider, member ?? type, [context.id]) ?? [];
  });
}

export const projectProviders = memoize((scope, context: Context): Provider[] => {
  const words = context.bindings.map((binding) => nameOf(binding)!).filter(isCapitalized);
  // A context that is a default export may go by any name, so its file's name is looked for too.
  if (referenceTo(scope, context.declaration)?.name === 'default')
    words.push(path.parse(fileOf(context.declaration)).name);
  return [
    ...componentProviders(
      scope,
      context.id,
      words.flatMap((word) => filesMentioning(scope, word)),
    ),
    ...bareProvider(scope, context),
  ];
});

/** The provider that a tag in the project's source is. */
export function providerAt(scope: Scope, tag: Node): Provider | undefined {
  const target = resolve(scope, tag);
  const context = contextProvidedBy(scope, tag);
  if (context) return bareProvider(scope, context)[0];
  if (!target || !isExternal(target)) return target && componentProvider(scope, target);
  const provider = providerOfType(
    scope,
    packageReference(target),
    scope.checker.getTypeAtLocation(tag),
    providedBy(scope, target),
    definitionBehind(scope, target),
  );
  return provider && { ...provider, via: target };
}

/** A provider with these props in place of generated ones. */
export function withProps(provider: Provider, given: Props): Provider {
  const { generated, props, optionalProps = [], ...need } = provider.need;
  const isGiven = ({ name }: Field): boolean => Object.hasOwn(given, name);
  const fields = generated?.fields.filter((field) => !isGiven(field)) ?? [];
  const required = generated?.fields.filter(isGiven).map(({ name }) => name) ?? [];
  return {
    ...provider,
    need: {
      ...need,
      props: { ...given, ...props },
      optionalProps: [
        ...optionalProps,
        ...Object.keys(given).filter((name) => !required.includes(name)),
      ],
      ...(fields.length > 0 && { generated: { kind: 'object', fields } }),
    },
  };
}
