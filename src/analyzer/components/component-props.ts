import type { Node } from 'typescript/ast';
import type { Component } from '../../model/component.ts';
import { hintFor, type Hints } from '../../model/hint.ts';
import type { Field, ObjectShape, Shape } from '../../model/shape.ts';
import { valueGivenTo } from '../app/given-props.ts';
import type { Scope } from '../compiler/scope.ts';
import { valueOf } from '../syntax/attached.ts';
import { defaultPropsOf } from '../syntax/implementation.ts';
import { nameOf } from '../syntax/nodes.ts';
import { referenceTo } from '../syntax/references.ts';
import { isExternal, nodeOf, resolve } from '../syntax/resolve.ts';
import { typeOfDefinition } from '../types/declarations.ts';
import { readProps } from '../types/read-props.ts';
import { withinBudget } from '../types/trim.ts';
import { libraryHints } from '../usage/library-facts.ts';
import { readUsage, type Usage } from '../usage/read-usage.ts';
import { fitChildren } from './children.ts';
import { signatureAsComponent } from './is-component.ts';
import type { TagSignature } from './signature.ts';
import { fieldsFromUse, isJavaScript, propTypesOf, requiredIfUsed } from './untyped-props.ts';

export type ComponentProps = Pick<Component, 'variants' | 'definitions' | 'hints' | 'notices'>;

/** Joins what the types, the PropTypes and the component's own code say about its props. */
export function readComponentProps(
  scope: Scope,
  signature: TagSignature,
  definition: Node | undefined,
  { home, asPart = false, wanted = {} }: { home?: string; asPart?: boolean; wanted?: Hints } = {},
): ComponentProps {
  const usage = definition && readUsage(scope, definition);
  const alias = definition && resolve(scope, valueOf(definition));
  const hints = usage?.hints ?? (alias && isExternal(alias) ? libraryHints(alias) : {});
  const propTypes =
    definition && isJavaScript(definition) ? propTypesOf(scope, definition) : undefined;
  const typed =
    signature.props && !propTypes
      ? readProps(scope, signature.props, { ...wanted, ...hints }, home)
      : undefined;
  const definitions = typed?.definitions ?? {};
  const notices = [...(propTypes?.notices ?? []), ...(typed?.notices ?? [])];

  let variants: ObjectShape[] = typed?.variants ?? [];
  const isUntyped =
    variants.length === 0 ||
    (definition &&
      isJavaScript(definition) &&
      variants.length === 1 &&
      !/@(param|type)\b/.test(statementOf(definition).getFullText()));
  if (isUntyped) {
    const declared = (propTypes?.fields ?? []).map((field) => requiredIfUsed(field, usage));
    const inferred = usage
      ? fieldsFromUse(usage, declared).map((field) => withInferredType(field, variants[0]))
      : [];
    variants = [
      { kind: 'object', fields: [...declared, ...inferred], ...(!propTypes && { unlisted: true }) },
    ];
  }

  // React 19 ignores the defaultProps of a function, so only a class's make a prop optional.
  const classDefaults =
    definition && signature.isClass ? defaultPropsOf(scope, definition) : undefined;
  const part = asPart ? undefined : partOf(scope, usage, definitions);
  const refine = (field: Field): Field | undefined => {
    const fallback = usage?.defaults.get(field.name) ?? field.default;
    const { isRequired, conditions } = hintFor(hints, field.name) ?? {};
    const isDemanded = isRequired && !conditions && fallback === undefined;
    const refined: Field = {
      ...field,
      optional: (field.optional && !isDemanded) || Boolean(classDefaults?.has(field.name)),
      ...(fallback !== undefined && { default: fallback }),
    };
    return field.name === 'children'
      ? fitChildren(refined, {
          scope,
          definition,
          propsType: signature.props,
          usage,
          definitions,
          part,
        })
      : withinBudget(asGiven(scope, definition, refined), definitions, hints);
  };
  variants = variants.map((variant) => ({
    ...variant,
    fields: variant.fields.flatMap((field) => refine(field) ?? []),
  }));
  return { variants, definitions, hints, notices };
}

/** An actor or a client that no literal can stand for comes from where the project gets it. */
function asGiven(scope: Scope, definition: Node | undefined, field: Field): Field {
  const { shape } = field;
  if (!definition || field.optional || shape.kind !== 'object' || !shape.hasBehaviour) return field;
  const value = valueGivenTo(scope, definition, field.name);
  if (value === undefined) return field;
  return { ...field, shape: { kind: 'constant', value, names: shape.names, isReal: true } };
}

function statementOf(node: Node): Node {
  return node.parent === node.getSourceFile() ? node : statementOf(node.parent);
}

/** In JavaScript the compiler still knows the type of a prop from its default. */
function withInferredType(field: Field, variant: ObjectShape | undefined): Field {
  const shape = variant?.fields.find(({ name }) => name === field.name)?.shape;
  return shape && ['string', 'number', 'boolean'].includes(shape.kind)
    ? { ...field, shape }
    : field;
}

/** The props of an exported component that serves as another's child or parent. */
export function readRelative(
  scope: Scope,
  definition: Node,
  wanted?: Hints,
): ComponentProps | undefined {
  const signature = signatureAsComponent(
    scope,
    definition,
    typeOfDefinition(scope, definition),
    nameOf(definition) ?? 'Default',
  );
  return signature && readComponentProps(scope, signature, definition, { asPart: true, wanted });
}

function partOf(
  scope: Scope,
  usage: Usage | undefined,
  definitions: Component['definitions'],
): Shape | undefined {
  const definition = usage?.children.elementOf && nodeOf(resolve(scope, usage.children.elementOf));
  const type = definition && referenceTo(scope, definition);
  const part = type && readRelative(scope, definition);
  if (!type || !part?.variants[0]) return undefined;
  Object.assign(definitions, part.definitions);
  return { kind: 'array', item: { kind: 'element', of: { type, props: part.variants[0] } } };
}
