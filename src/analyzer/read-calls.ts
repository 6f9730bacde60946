import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import type { CompilerOptions } from 'typescript/sync';
import { exportKeyOf, type Component } from '../model/component.ts';
import type { CallsAnalysis, CallSite, Subject } from '../model/requests.ts';
import { dialectOfSource } from './analyze-file.ts';
import {
  findComponents,
  localNameOf,
  signatureAsComponent,
  type Found,
} from './components/find-components.ts';
import { readComponent } from './components/read-component.ts';
import { tagSignatureOf } from './components/signature.ts';
import { providedBy } from './needs/requirements.ts';
import { memoize, relativeTo, type Scope } from './scope.ts';
import { tableOf } from './syntax/module-table.ts';
import {
  isCapitalized,
  lastName,
  lineOf,
  nameOf,
  unwrap,
  valueOfProperty,
  walk,
} from './syntax/nodes.ts';
import {
  isExternal,
  nodeOf,
  packageReference,
  resolve,
  resolveExport,
  resolveName,
  type Target,
} from './syntax/resolve.ts';

const foundIn = memoize((scope, file: SourceFile): Found[] => findComponents(scope, file).found);

/** The component as the file that defines and exports it knows it. */
function exportedSubjects(
  scope: Scope,
  target: Target | undefined,
  withMembers = false,
): Subject[] {
  const definition = nodeOf(target);
  if (!definition) return [];
  const file = definition.getSourceFile();
  const all = foundIn(scope, file);
  const own = all.find((found) => found.definition === definition);
  const members = withMembers
    ? all.filter(({ reference }) => reference.members && reference.name === own?.reference.name)
    : [];
  return [...(own ? [own] : []), ...members].map(({ name, reference }) => ({
    file: relativeTo(scope.root, file.fileName),
    key: exportKeyOf({ reference }),
    name,
    reference,
  }));
}

/** The calls of `snap`, `fixture` and `configure` in a test or setup file, and what they are given. */
export function readCalls(
  scope: Scope,
  source: SourceFile,
  options: CompilerOptions,
): CallsAnalysis {
  const file = relativeTo(scope.root, source.fileName);
  const components = new Map<string, Component>();

  /** A component that no project file exports is known by the type of the expression. */
  const ownSubject = (expression: Node, target: Target | undefined): Subject | undefined => {
    const type = scope.checker.getTypeAtLocation(expression);
    const definition = nodeOf(target);
    const external = target && isExternal(target) ? packageReference(target) : undefined;
    const isNamed = lastName(expression) !== undefined;
    const name =
      (isNamed ? expression.getText() : definition && localNameOf(scope, definition)) ??
      'Component';
    const signature = definition
      ? signatureAsComponent(scope, definition, type, 'Component')
      : tagSignatureOf(scope, type);
    if (!signature) return undefined;
    const key = isNamed ? name : expression.getText().replace(/\s+/g, ' ').slice(0, 80);
    const reference = { kind: 'import' as const, from: external?.from ?? `./${file}`, name: key };
    if (!components.has(key))
      components.set(key, readComponent(scope, { name, reference, definition, signature }));
    return { file, key, name, ...(external && { reference: external }) };
  };
  const subjectOf = (argument: Node): Subject | undefined => {
    const expression = unwrap(argument);
    const symbol = ast.isIdentifier(expression)
      ? scope.checker.getSymbolAtLocation(expression)
      : undefined;
    const declaration = symbol?.valueDeclaration?.resolve();
    const isVariable =
      declaration &&
      (ast.isParameterDeclaration(declaration) ||
        ast.isBindingElement(declaration) ||
        (ast.isVariableDeclaration(declaration) && !declaration.initializer));
    if (isVariable || ast.isElementAccessExpression(expression)) return undefined;
    const isNested =
      declaration?.getSourceFile() === source &&
      tableOf(source).locals.get(symbol!.name) !== declaration;
    const target = isNested ? declaration : resolve(scope, expression);
    return exportedSubjects(scope, target)[0] ?? ownSubject(expression, target);
  };

  const calls: CallSite[] = [];
  walk(source, (node) => {
    if (!ast.isCallExpression(node)) return;
    const target = resolve(scope, node.expression);
    const imported =
      target && isExternal(target) && target.specifier.text.startsWith('snappify')
        ? target.names.at(-1)
        : lastName(node.expression);
    const callee = imported === 'default' ? 'snap' : imported;
    if (callee !== 'snap' && callee !== 'fixture' && callee !== 'configure') return;
    const subject =
      callee !== 'configure' && node.arguments[0] ? subjectOf(node.arguments[0]) : undefined;
    const endLine = source.getLineAndCharacterOfPosition(node.end).line + 1;
    calls.push({
      line: lineOf(node),
      endLine,
      callee,
      subject,
      provides: wrapperContexts(scope, node),
    });
  });

  const needsPool =
    calls.length === 0 || calls.some(({ callee, subject }) => callee !== 'configure' && !subject);
  const pool = needsPool ? poolOf(scope, source, subjectOf) : [];
  const own = {
    file,
    components: [...components.values()],
    leftOut: [],
    dialect: dialectOfSource(source, options),
  };
  return { calls, pool, own };
}

function poolOf(
  scope: Scope,
  source: SourceFile,
  subjectOf: (name: Node) => Subject | undefined,
): Subject[] {
  const { imports, locals } = tableOf(source);
  const imported = [...imports.keys()].flatMap((name) => {
    const module = nodeOf(resolveName(scope, source, name));
    if (!module || !ast.isSourceFile(module)) return exportedSubjects(scope, module, true);
    const symbol = scope.checker.getSymbolAtLocation(module);
    const names = symbol
      ? scope.checker.getExportsOfModule(symbol).map((member) => member.name)
      : [];
    return names.flatMap((member) =>
      exportedSubjects(scope, resolveExport(scope, module, member), true),
    );
  });
  const declared = [...locals].flatMap(
    ([name, node]) =>
      (isCapitalized(name) && subjectOf((node as ast.VariableDeclaration).name)) || [],
  );
  return [
    ...new Map(
      [...imported, ...declared].map((subject) => [`${subject.file}#${subject.key}`, subject]),
    ).values(),
  ];
}

function wrapperContexts(scope: Scope, call: ast.CallExpression): string[] {
  const provides: string[] = [];
  for (const argument of call.arguments.slice(lastName(call.expression) === 'configure' ? 0 : 1)) {
    walk(nodeOf(resolve(scope, argument)) ?? argument, (node) => {
      const wrapper = nameOf(node) === 'wrapper' ? valueOfProperty(node) : undefined;
      const target = wrapper && resolve(scope, wrapper);
      if (target) provides.push(...providedBy(scope, target));
    });
  }
  return provides;
}
