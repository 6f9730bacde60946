import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import { hasModifier, lastName, nameOf, textOf, unwrap } from './nodes.ts';

/** An export of another module; the name `*` stands for the whole module. */
export interface Imported {
  specifier: ast.StringLiteral;
  name: string;
}

/** What a file declares, imports and exports at its top level. */
export interface ModuleTable {
  locals: Map<string, Node>;
  imports: Map<string, Imported>;
  /** A local name, the expression of `export default`, or a re-export. */
  exports: Map<string, string | Node | Imported>;
  starExports: ast.StringLiteral[];
  /** The right side of `Owner.member = ...`, by `Owner.member`. */
  assigned: Map<string, Node>;
}

const tables = new WeakMap<SourceFile, ModuleTable>();

export function tableOf(file: SourceFile): ModuleTable {
  let table = tables.get(file);
  if (!table) {
    table = {
      locals: new Map(),
      imports: new Map(),
      exports: new Map(),
      starExports: [],
      assigned: new Map(),
    };
    for (const statement of file.statements) enter(table, statement);
    tables.set(file, table);
  }
  return table;
}

function enter(table: ModuleTable, statement: Node): void {
  if (ast.isImportDeclaration(statement)) enterImport(table, statement);
  else if (ast.isExportDeclaration(statement)) enterExport(table, statement);
  else if (ast.isExportAssignment(statement)) table.exports.set('default', statement.expression);
  else if (ast.isExpressionStatement(statement)) enterAssignment(table, statement.expression);
  else if (ast.isVariableStatement(statement)) {
    for (const variable of statement.declarationList.declarations.flatMap(boundBy)) {
      enterDeclaration(table, variable, statement);
    }
  } else enterDeclaration(table, statement, statement);
}

export function boundBy(
  declaration: ast.VariableDeclaration | ast.BindingElement | ast.ParameterDeclaration,
): Node[] {
  const { name } = declaration;
  if (!name || !ast.isBindingPattern(name)) return [declaration];
  return name.elements.flatMap((element) =>
    ast.isBindingElement(element) ? boundBy(element) : [],
  );
}

function enterDeclaration(table: ModuleTable, declaration: Node, statement: Node): void {
  const name = nameOf(declaration);
  // A value wins over a type or a namespace of its name, and an implementation over its overloads.
  const yields =
    ast.isInterfaceDeclaration(declaration) ||
    ast.isTypeAliasDeclaration(declaration) ||
    ast.isModuleDeclaration(declaration);
  if (name !== undefined && !(yields && table.locals.has(name)))
    table.locals.set(name, declaration);
  if (hasModifier(statement, ast.ModifierFlags.Default))
    table.exports.set('default', name ?? declaration);
  else if (name && hasModifier(statement, ast.ModifierFlags.Export)) table.exports.set(name, name);
}

function enterImport(
  table: ModuleTable,
  { importClause, moduleSpecifier: specifier }: ast.ImportDeclaration,
): void {
  if (!importClause || !ast.isStringLiteral(specifier)) return;
  const { name, namedBindings } = importClause;
  if (name) table.imports.set(name.text, { specifier, name: 'default' });
  if (!namedBindings) return;
  if (ast.isNamespaceImport(namedBindings)) {
    table.imports.set(namedBindings.name.text, { specifier, name: '*' });
    return;
  }
  for (const element of namedBindings.elements) {
    table.imports.set(element.name.text, {
      specifier,
      name: (element.propertyName ?? element.name).text,
    });
  }
}

function enterExport(
  table: ModuleTable,
  { exportClause, moduleSpecifier, isTypeOnly }: ast.ExportDeclaration,
): void {
  const specifier =
    moduleSpecifier && ast.isStringLiteral(moduleSpecifier) ? moduleSpecifier : undefined;
  if (!exportClause) {
    if (specifier) table.starExports.push(specifier);
  } else if (ast.isNamespaceExport(exportClause)) {
    if (specifier) table.exports.set(exportClause.name.text, { specifier, name: '*' });
  } else {
    for (const element of exportClause.elements) {
      const name = (element.propertyName ?? element.name).text;
      if (specifier) table.exports.set(element.name.text, { specifier, name });
      else if (!isTypeOnly && !element.isTypeOnly) table.exports.set(element.name.text, name);
    }
  }
}

function enterAssignment(table: ModuleTable, expression: Node): void {
  if (!ast.isBinaryExpression(expression) || !ast.isEqualsToken(expression.operatorToken)) return;
  const { left, right } = expression;
  if (!ast.isPropertyAccessExpression(left)) return;
  const owner = lastName(left.expression);
  if (owner === 'module' && left.name.text === 'exports') table.exports.set('default', right);
  else if (owner === 'exports') table.exports.set(left.name.text, right);
  else table.assigned.set(`${textOf(unwrap(left.expression))}.${left.name.text}`, right);
}
