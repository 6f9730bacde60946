import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { SymbolFlags, TypeFlags, type Signature, type Type } from 'typescript/sync';
import type { Shape } from '../../model/shape.ts';
import type { Reference } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import type { Scope } from '../compiler/scope.ts';
import { librariesAt } from '../libraries/libraries.ts';
import { drawsElements } from '../syntax/implementation.ts';
import { hasModifier, nameOf } from '../syntax/nodes.ts';
import { packageReference, referenceTo } from '../syntax/references.ts';
import { isExternal, resolve } from '../syntax/resolve.ts';
import { existingImport, exportsMentioning } from '../syntax/search.ts';
import { isSafeToLoad } from '../syntax/side-effects.ts';
import {
  libraryOf,
  requiredParameters,
  typeArgumentsOf,
  typeNameOf,
  typeOfDefinition,
} from './declarations.ts';
import { below, type Place, type Reading } from './reading.ts';

interface Maker {
  by: Reference;
  /** Absent for a constant. */
  signature?: Signature;
  construct?: true;
}

/** A value that the type's own package makes, such as a form from `useForm()`. */
export function libraryMade(reading: Reading, type: Type, place: Place): Shape | undefined {
  const symbol = type.getAliasSymbol() ?? type.getSymbol();
  const home = libraryOf(symbol);
  // A hook cannot be called in a callback.
  if (!home || place.path.includes('()')) return undefined;
  const argument = (index: number): Shape => {
    const given = (
      type.getAliasSymbol() ? type.getAliasTypeArguments() : typeArgumentsOf(reading.scope, type)
    )[index];
    return given ? reading.read(given, below(place, 'original')) : { kind: 'any' };
  };
  const made = librariesAt(home)
    .map(({ make }) => make?.(symbol!.name, argument))
    .find(Boolean);
  return made && { ...made, isReal: true };
}

/** A constant, factory or constructor that gives a real value of `type`. */
export function findMaker(reading: Reading, type: Type, place: Place): Shape | undefined {
  const { scope } = reading;
  const words = new Set(
    [typeNameOf(type), ...(place.aliases ?? [])].filter((word) => word !== undefined),
  );
  const constructor = constructorOf(scope, type, place.written);
  const named = [...words].flatMap(makersOf(scope, type));
  // `export const theme = buildTheme()` does not name its type, and spares building it for each case.
  const built = named.flatMap(({ by, signature }) =>
    signature && by.name !== 'default' ? makersOf(scope, type)(by.name) : [],
  );
  const makers = [...named, ...built].concat(constructor ?? []);
  const cost = ({ signature }: Maker): number =>
    signature ? 1 + requiredParameters(signature).length : 0;
  const [maker] = makers.sort((a, b) => cost(a) - cost(b));
  if (!maker) return undefined;
  const { by, signature, construct } = maker;
  if (!signature) return { kind: 'constant', value: by };
  const args = requiredParameters(signature).map((parameter, index) =>
    reading.read(
      scope.checker.getParameterType(signature, index),
      below(place, nameOf(parameter) ?? 'options'),
    ),
  );
  return { kind: 'made', by, args, ...(construct && { construct }) };
}

/** The exports that mention a word and give a value of `type`. */
const makersOf = memoize((scope, type: Type): ((word: string) => Maker[]) => {
  const fits = (candidate: Type): boolean =>
    !(candidate.flags & (TypeFlags.AnyOrUnknown | TypeFlags.Never)) &&
    scope.checker.isTypeAssignableTo(candidate, type);
  const find = memoize((_scope, word: string) =>
    exportsMentioning(scope, word).flatMap(({ definition, reference }): Maker[] => {
      const name = nameOf(definition) ?? '';
      const isValue =
        ast.isVariableDeclaration(definition) ||
        ast.isFunctionDeclaration(definition) ||
        ast.isExpression(definition);
      if (!isValue || /^use[A-Z]/.test(name) || drawsElements(definition)) return [];
      if (!isSafeToLoad(scope, definition.getSourceFile())) return [];
      const exported = typeOfDefinition(scope, definition);
      const [signature] = exported.getCallSignatures();
      if (!signature) return fits(exported) ? [{ by: reference }] : [];
      const isFactory =
        requiredParameters(signature).length === 0 || /^(create|make|build|new|init)/.test(name);
      return isFactory && fits(signature.getReturnType()) ? [{ by: reference, signature }] : [];
    }),
  );
  return (word) => find(scope, word);
});

function constructorOf(scope: Scope, type: Type, written: Node | undefined): Maker | undefined {
  const symbol = type.getSymbol();
  const declaration =
    symbol && symbol.flags & SymbolFlags.Class ? symbol.valueDeclaration?.resolve() : undefined;
  if (!symbol || !declaration || hasModifier(declaration, ast.ModifierFlags.Abstract))
    return undefined;
  const [signature] = scope.checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const constructor = signature?.declaration?.resolve();
  if (
    !signature ||
    (constructor && hasModifier(constructor, ast.ModifierFlags.NonPublicAccessibilityModifier))
  )
    return undefined;
  if (!libraryOf(symbol)) {
    const by = referenceTo(scope, declaration);
    return by && isSafeToLoad(scope, declaration.getSourceFile())
      ? { by, signature, construct: true }
      : undefined;
  }
  // A package's class may do anything with made-up objects, such as connect to a server.
  const isPlain = requiredParameters(signature).every((parameter) =>
    /^(number|boolean)\b/.test(parameter.type?.getText() ?? ''),
  );
  // Declarations also use a class without a constructor for what is only ever a type.
  const isReal = constructor?.parent === declaration;
  const by =
    isPlain && isReal
      ? (namespaceMember(scope, written, symbol.name) ?? existingImport(scope, symbol.name))
      : undefined;
  return by && { by, signature, construct: true };
}

/** `Animated.Value`, where the source writes the type so. */
function namespaceMember(
  scope: Scope,
  written: Node | undefined,
  name: string,
): Reference | undefined {
  const typeName = written && ast.isTypeReferenceNode(written) ? written.typeName : undefined;
  if (!typeName || !ast.isQualifiedName(typeName) || typeName.right.text !== name) return undefined;
  const owner = resolve(scope, typeName.left);
  return owner && isExternal(owner)
    ? packageReference({ ...owner, names: [...owner.names, name] })
    : undefined;
}
