import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import type { Type } from 'typescript/sync';
import type { FileAnalysis } from '../../model/component.ts';
import { relativeTo } from '../../model/support/paths.ts';
import type { Reference } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import { lookupsOf, type Scope } from '../compiler/scope.ts';
import { attachedMember, valueOf } from '../syntax/attached.ts';
import { layersOf } from '../syntax/implementation.ts';
import {
  fileOf,
  isCallTo,
  isCapitalized,
  lastName,
  nameOf,
  propertyOf,
  unwrap,
} from '../syntax/nodes.ts';
import { fileReference, referenceTo } from '../syntax/references.ts';
import { isExternal, nodeOf, resolve, resolveExport, type Target } from '../syntax/resolve.ts';
import { exportsDefinedIn } from '../syntax/search.ts';
import { typeOfDefinition } from '../types/declarations.ts';
import { memberNames } from '../types/member-table.ts';
import { readMembers } from '../types/read-members.ts';
import { componentLikeExports, typesOfExports } from './exports.ts';
import { signatureAsComponent } from './is-component.ts';
import { defaultNameOf, localNameOf } from './names.ts';
import { tagSignatureOf, type TagSignature } from './signature.ts';

/** A component before its props are read. */
export interface FoundComponent {
  name: string;
  reference: Reference;
  /** Absent for a component from a package. */
  definition?: Node;
  signature: TagSignature;
}

/** An export, or a member of one, that may be a component. */
interface PossibleComponent {
  name: string;
  reference: Reference;
  type: Type;
  /** What the file itself says about it. */
  local: Node;
  target: Target;
}

function exportsOf(scope: Scope, file: SourceFile): PossibleComponent[] {
  lookupsOf(scope).typed.add(file.fileName);
  const [types] = typesOfExports(scope, [file]);
  return [...componentLikeExports(file)].flatMap(([name, local]) => {
    const target = resolveExport(scope, file, name);
    if (!target) return [];
    return {
      name: name === 'default' ? defaultNameOf(scope, file, nodeOf(target)) : name,
      reference: fileReference(scope, file, name),
      type: types!.get(name) ?? typeOfDefinition(scope, local),
      local,
      target,
    };
  });
}

/** The static members that the file defines and does not also export by themselves. */
function staticMembersOf(
  scope: Scope,
  file: SourceFile,
  { name, reference, type, local }: PossibleComponent,
): PossibleComponent[] {
  const names = memberNames(scope, type).filter(isCapitalized);
  const definitions = new Map(
    names.flatMap((member) => {
      const attached = attachedMember(unwrap(local), member);
      const definition = attached && nodeOf(resolve(scope, attached));
      return definition && fileOf(definition) === file.fileName && !referenceTo(scope, definition)
        ? [[member, definition]]
        : [];
    }),
  );
  return readMembers(scope, type, [...definitions.keys()]).map((member) => ({
    name: `${name}.${member.name}`,
    reference: { ...reference, members: [member.name] },
    type: member.type,
    local: definitions.get(member.name)!,
    target: definitions.get(member.name)!,
  }));
}

/** The components that only an exported route holds: `createFileRoute('/')({ component: Home })`. */
function routeComponentsOf(scope: Scope, file: SourceFile): PossibleComponent[] {
  if (!/[cC]omponent\b/.test(file.text) || !/route/i.test(file.text)) return [];
  return exportsDefinedIn(scope, file).flatMap(({ definition: route, reference }) => {
    const value = valueOf(route);
    const isMade = ast.isCallExpression(value) && /^create\w*Route/.test(value.getText());
    const members = isMade ? ['options', 'component'] : ['Component'];
    const written = propertyOf(isMade ? value.arguments[0] : value, members.at(-1)!);
    const isRoute = isMade || propertyOf(value, 'path') !== undefined;
    const definition = written && isRoute ? nodeOf(resolve(scope, written)) : undefined;
    if (!definition || fileOf(definition) !== file.fileName || referenceTo(scope, definition))
      return [];
    return {
      name: nameOf(definition) ?? defaultNameOf(scope, file, undefined),
      reference: { ...reference, members },
      type: typeOfDefinition(scope, definition),
      local: definition,
      target: definition,
    };
  });
}

/** The components that `file` defines and exports. */
export const findComponents = memoize(
  (scope, file: SourceFile): { found: FoundComponent[]; leftOut: FileAnalysis['leftOut'] } => {
    const found: FoundComponent[] = [];
    const leftOut: FileAnalysis['leftOut'] = [];
    const seen = new Set<Node>();
    const exported = exportsOf(scope, file);
    for (const { name, reference, type, local, target } of [
      ...exported,
      ...exported.flatMap((owner) => staticMembersOf(scope, file, owner)),
      ...routeComponentsOf(scope, file),
    ]) {
      const isOwn = !isExternal(target) && fileOf(target) === file.fileName;
      if (!isOwn && !isRenaming(local, target)) {
        const home = isExternal(target)
          ? target.specifier.text
          : relativeTo(scope.root, fileOf(target));
        if (tagSignatureOf(scope, type)) leftOut.push({ name, reason: `defined in ${home}` });
        continue;
      }
      const definition = nodeOf(target) ?? local;
      const isRepeat =
        seen.has(definition) || (reference.name === 'default' && isMemoOf(scope, definition, seen));
      seen.add(definition);
      const ownName = reference.members ? name : (localNameOf(scope, definition) ?? name);
      const signature = isRepeat
        ? undefined
        : signatureAsComponent(scope, definition, type, ownName);
      const isTaken = found.some((other) => other.name === name);
      if (signature)
        found.push({
          name: isTaken ? `${name} (default export)` : name,
          reference,
          definition,
          signature,
        });
    }
    return { found, leftOut };
  },
);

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
