import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import type { Type } from 'typescript/sync';
import { exportKeyOf, type Component } from '../../model/component.ts';
import type { Subject } from '../../model/requests.ts';
import { relativeTo } from '../../model/support/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { findComponents } from '../components/find-components.ts';
import { signatureAsComponent } from '../components/is-component.ts';
import { localNameOf } from '../components/names.ts';
import { readComponent } from '../components/read-component.ts';
import { tagSignatureOf } from '../components/signature.ts';
import { isCapitalized, lastName, unwrap } from '../syntax/nodes.ts';
import { packageReference } from '../syntax/references.ts';
import { isExternal, nodeOf, resolveMember, type Target } from '../syntax/resolve.ts';
import { memberTable } from '../types/member-table.ts';
import { readMembers } from '../types/read-members.ts';
import { followComponent, followValue } from './follow-value.ts';

/** Tells which components the expressions of a test file stand for. */
export class Subjects {
  /** Those that no other file of the project exports, whose cases are kept under this file's name. */
  readonly own: Component[] = [];
  private readonly known = new Map<Node | string, Subject>();
  private readonly file: string;

  constructor(
    private readonly scope: Scope,
    private readonly source: SourceFile,
  ) {
    this.file = relativeTo(scope.root, source.fileName);
  }

  of(argument: Node): Subject | undefined {
    const expression = unwrap(argument);
    const target = followComponent(this.scope, expression);
    const name = lastName(expression) === undefined ? undefined : expression.getText();
    return target && this.subjectOf(target, name, () => this.typeOf(expression));
  }

  /** The components that a module, or an object of them, holds. */
  within(expression: Node): Subject[] {
    const { scope } = this;
    const holder = followValue(scope, expression);
    if (!holder) return [];
    const type = this.typeOf(expression);
    return [...memberTable(scope, type).keys()].flatMap((name) => {
      const member = isCapitalized(name) ? resolveMember(scope, holder, name) : undefined;
      const typeOf = (): Type => readMembers(scope, type, [name])[0]!.type;
      return (member && this.subjectOf(member, name, typeOf)) ?? [];
    });
  }

  private typeOf(expression: Node): Type {
    return this.scope.checker.getTypeAtLocation(expression);
  }

  private subjectOf(
    target: Target,
    name: string | undefined,
    typeOf: () => Type,
  ): Subject | undefined {
    const definition = nodeOf(target);
    const home = definition?.getSourceFile();
    const found =
      home && home !== this.source
        ? findComponents(this.scope, home).found.find((other) => other.definition === definition)
        : undefined;
    if (!found) return this.ownSubject(target, name, typeOf());
    const file = relativeTo(this.scope.root, home!.fileName);
    return { file, key: exportKeyOf(found), name: found.name, reference: found.reference };
  }

  /** Such a component is known by the type of the expression. */
  private ownSubject(target: Target, written: string | undefined, type: Type): Subject | undefined {
    const { scope, file } = this;
    const definition = nodeOf(target);
    const external = isExternal(target) ? packageReference(target) : undefined;
    const identity = definition ?? JSON.stringify(external);
    if (this.known.has(identity)) return this.known.get(identity);
    if (definition && ast.isSourceFile(definition)) return undefined;
    const signature =
      (definition && signatureAsComponent(scope, definition, type, 'Component')) ??
      tagSignatureOf(scope, type);
    if (!signature) return undefined;

    const name = written ?? (definition && localNameOf(scope, definition)) ?? 'Component';
    let key = name;
    for (let count = 2; this.own.some((other) => exportKeyOf(other) === key); count++)
      key = `${name} (${count})`;
    const reference = { kind: 'import' as const, from: external?.from ?? `./${file}`, name: key };
    this.own.push(readComponent(scope, { name, reference, definition, signature }));
    const subject = { file, key, name, ...(external && { reference: external }) };
    this.known.set(identity, subject);
    return subject;
  }
}
