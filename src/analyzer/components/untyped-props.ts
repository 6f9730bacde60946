import type { Node, SourceFile } from 'typescript/ast';
import { hintFor } from '../../model/hint.ts';
import type { Field } from '../../model/shape.ts';
import { memoize } from '../compiler/memoize.ts';
import { lookupsOf, type Scope } from '../compiler/scope.ts';
import { readPropTypes, type PropTypesResult } from '../prop-types/read-prop-types.ts';
import { layersOf } from '../syntax/implementation.ts';
import { fileOf, lineOf, nameOf } from '../syntax/nodes.ts';
import type { Usage } from '../usage/read-usage.ts';

const propTypesIn = memoize((scope, file: SourceFile): PropTypesResult[] => {
  if (!file.text.includes('propTypes')) return [];
  const results = readPropTypes(
    scope.root,
    file.fileName,
    file.text,
    scope.program.getCompilerOptions().paths,
  );
  for (const other of results.flatMap(({ files }) => files)) lookupsOf(scope).consulted.add(other);
  return results;
});

export const isJavaScript = (definition: Node): boolean => /\.[cm]?jsx?$/.test(fileOf(definition));

/** The PropTypes of a component, or of the component that it wraps. */
export function propTypesOf(scope: Scope, definition: Node): PropTypesResult | undefined {
  for (const layer of [definition, ...layersOf(scope, definition)]) {
    const name = nameOf(layer);
    const match = propTypesIn(scope, layer.getSourceFile()).find(({ localName, line }) =>
      name === undefined ? line === lineOf(layer) : localName === name,
    );
    if (match) return match;
  }
  return undefined;
}

/** Props that no type describes, known only from their use. */
export function fieldsFromUse({ hints, defaults, children }: Usage, declared: Field[]): Field[] {
  const paths = Object.keys(hints);
  const names = new Set([
    ...paths.map((path) => path.split('.')[0]!),
    ...(children.passed ? ['children'] : []),
  ]);
  return [...names]
    .filter(
      (name) =>
        !['key', 'ref', '[]'].includes(name) && !declared.some((field) => field.name === name),
    )
    .map((name) => {
      const hint = hintFor(hints, name);
      const optional =
        declared.length > 0 || defaults.has(name) || hint === undefined || Boolean(hint.conditions);
      return { name, optional, shape: { kind: 'any' } };
    });
}

/** PropTypes leave many props optional whose methods the component calls without asking. */
export function requiredIfUsed(field: Field, usage: Usage | undefined): Field {
  const { usedAs = '', conditions } = hintFor(usage?.hints ?? {}, field.name) ?? {};
  const hasDefault = field.default !== undefined || usage?.defaults.has(field.name);
  return /^(array|string|date)$/.test(usedAs) && !conditions && !hasDefault
    ? { ...field, optional: false }
    : field;
}
