import path from 'node:path';
import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import { TypeFlags, type Type } from 'typescript/sync';
import type { FileAnalysis } from '../../model/component.ts';
import type { Reference } from '../../model/value.ts';
import { relativeTo, type Scope } from '../scope.ts';
import { drawsElements, implementationOf, layersOf } from '../syntax/implementation.ts';
import { tableOf } from '../syntax/module-table.ts';
import { fileOf, isCallTo, isCapitalized, lastName, nameOf, unwrap } from '../syntax/nodes.ts';
import {
  attachedMember,
  fileReference,
  isExternal,
  nodeOf,
  referenceTo,
  resolve,
  resolveExport,
  valueOf,
  type Target,
} from '../syntax/resolve.ts';
import { typeOfDefinition } from '../types/makers.ts';
import { memberTable, readMembers } from '../types/members.ts';
import { tagSignatureOf, type TagSignature } from './signature.ts';

/** A component before its props are read. */
export interface Found {
  name: string;
  reference: Reference;
  /** Absent for a component from a package. */
  definition?: Node;
  signature: TagSignature;
}

/** The type of an export as importers see it: a cast in `export default X as T` counts. */
export function typeOfExport(scope: Scope, file: SourceFile, name: string): Type | undefined {
  const { checker } = scope;
  const module = checker.getSymbolAtLocation(file);
  const symbol = module && checker.getMemberInModuleExports(module, name);
  return symbol && checker.getTypeOfSymbol(symbol);
}

/** The signature of a definition that is a component. Its syntax decides where its type cannot. */
export function signatureAsComponent(
  scope: Scope,
  definition: Node,
  type: Type,
  name: string,
): TagSignature | undefined {
  if (lastName(valueOf(definition)) === 'Provider' || /^use[A-Z]/.test(name)) return undefined;
  const implementation = implementationOf(scope, definition);
  const draws = implementation !== undefined && drawsElements(implementation);
  const signature = tagSignatureOf(scope, type);
  if (signature?.returns === 'elements') return signature;
  if (signature?.returns === 'unknown')
    return draws || (isCapitalized(name) && mentionsChildren(implementation))
      ? signature
      : undefined;
  if (signature) {
    const takesProps =
      signature.props !== undefined || /\buse[A-Z]|\bnull\b/.test(definition.getText());
    return isCapitalized(name) && takesProps && !fileOf(definition).endsWith('.ts')
      ? signature
      : undefined;
  }
  if (!implementation) return undefined;
  // React's types, or a wrapper's, are not installed.
  if (ast.isClassLikeDeclaration(implementation)) {
    const renders = implementation.members.some((member) => nameOf(member) === 'render');
    const isUntyped = !memberTable(scope, scope.checker.getTypeAtLocation(implementation)).has(
      'setState',
    );
    return renders &&
      implementation.heritageClauses &&
      isUntyped &&
      (draws || mentionsChildren(implementation))
      ? { isClass: true, returns: 'unknown' }
      : undefined;
  }
  if (!(type.flags & TypeFlags.Any) || !draws) return undefined;
  const [parameter] = implementation.parameters;
  return {
    props: parameter && scope.checker.getTypeAtLocation(parameter),
    isClass: false,
    returns: 'unknown',
  };
}

const mentionsChildren = (node: Node | undefined): boolean =>
  node?.getText().includes('children') ?? false;

/** The components that `file` defines and exports. */
export function findComponents(
  scope: Scope,
  file: SourceFile,
): { found: Found[]; leftOut: FileAnalysis['leftOut'] } {
  const found: Found[] = [];
  const leftOut: FileAnalysis['leftOut'] = [];
  const seen = new Set<Node>();
  const exported = [...tableOf(file).exports].sort(
    ([a], [b]) => Number(a === 'default') - Number(b === 'default'),
  );

  const visit = (definition: Node, type: Type, name: string, reference: Reference): void => {
    const signature = signatureAsComponent(
      scope,
      definition,
      type,
      reference.members ? name : (localNameOf(scope, definition) ?? name),
    );
    if (
      signature &&
      !seen.has(definition) &&
      !(reference.name === 'default' && isMemoOf(scope, definition, seen))
    ) {
      const isTaken = found.some((other) => other.name === name);
      found.push({
        name: isTaken ? `${name} (default export)` : name,
        reference,
        definition,
        signature,
      });
    }
    seen.add(definition);
  };
  const holders: { owner: Node; type: Type; name: string; reference: Reference }[] = [];

  for (const [exportName, entry] of exported) {
    if (exportName !== 'default' && !isCapitalized(exportName)) continue;
    if (typeof entry !== 'string' && !('kind' in entry)) continue;
    const target = resolveExport(scope, file, exportName);
    const local = typeof entry === 'string' ? tableOf(file).locals.get(entry) : entry;
    if (
      !target ||
      !local ||
      ast.isInterfaceDeclaration(local) ||
      ast.isTypeAliasDeclaration(local) ||
      ast.isEnumDeclaration(local)
    )
      continue;
    const type = typeOfExport(scope, file, exportName) ?? typeOfDefinition(scope, local);
    const own = isExternal(target) || fileOf(target) !== file.fileName ? undefined : target;
    const name = exportName === 'default' ? defaultNameOf(scope, file, own) : exportName;
    const reference = fileReference(scope, file, exportName);
    if (own) visit(own, type, name, reference);
    else if (isRenaming(local, target)) visit(nodeOf(target) ?? local, type, name, reference);
    else if (tagSignatureOf(scope, type)) {
      const home = isExternal(target)
        ? target.specifier.text
        : relativeTo(scope.root, fileOf(target));
      leftOut.push({ name, reason: `defined in ${home}` });
    }
    holders.push({ owner: unwrap(local), type, name, reference });
  }

  for (const { owner, type, name, reference } of holders) {
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) continue;
    const names = [...memberTable(scope, type).keys()].filter(isCapitalized);
    const attached = new Map(names.map((member) => [member, attachedMember(owner, member)]));
    for (const member of readMembers(
      scope,
      type,
      names.filter((key) => attached.get(key)),
    )) {
      const definition = nodeOf(resolve(scope, attached.get(member.name)!));
      if (!definition || fileOf(definition) !== file.fileName || referenceTo(scope, definition))
        continue;
      visit(definition, member.type, `${name}.${member.name}`, {
        ...reference,
        members: [member.name],
      });
    }
  }
  return { found, leftOut };
}

/** `const Title = Base.Heading` makes a component of another name, which a re-export does not. */
function isRenaming(local: Node, target: Target): boolean {
  const original = isExternal(target) ? undefined : nameOf(target);
  return (
    ast.isVariableDeclaration(local) &&
    lastName(valueOf(local)) !== undefined &&
    nameOf(local) !== original
  );
}

/** `export default memo(Button)` beside `export function Button` draws just the same. */
function isMemoOf(scope: Scope, definition: Node, known: Set<Node>): boolean {
  return isCallTo(valueOf(definition), /^memo$/) && known.has(layersOf(scope, definition)[1]!);
}

export function localNameOf(scope: Scope, definition: Node): string | undefined {
  return [definition, ...layersOf(scope, definition)]
    .map(nameOf)
    .find((name) => name !== undefined);
}

function defaultNameOf(scope: Scope, file: SourceFile, definition: Node | undefined): string {
  const local = definition && localNameOf(scope, definition);
  const { dir, name } = path.parse(file.fileName);
  const words =
    (local ?? (name === 'index' ? path.basename(dir) : name)).match(/[\p{L}\p{N}]+/gu) ?? [];
  if (local && isCapitalized(local)) return local;
  const joined = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
  return isCapitalized(joined) ? joined : `Component${joined}`;
}
