import type { FileState, NodePath } from 'react-docgen';
import { writtenTo, type Binding } from './assignments.ts';
import { evaluate, type Evaluation } from './evaluate.ts';
import type { Known } from './known.ts';
import { memberOf } from './members.ts';
import { evaluateBinding } from './variables.ts';

/** Something that may have propTypes. */
export interface Carrier {
  localName?: string;
  line: number;
  value: (context: Evaluation) => Known;
}

const lineOf = ({ node }: NodePath): number => node.loc!.start.line;

/** A class may inherit propTypes; `createClass` and `Object.assign` are handed them. */
const mayHold = (path: NodePath): boolean =>
  path.isClass() || (path.isCallExpression() && path.getSource().includes('propTypes'));

export function findCarriers(file: FileState): Carrier[] {
  const bindings = new Set<Binding>();
  const carriers: Carrier[] = [];
  file.traverse({
    Scopable({ scope }) {
      for (const binding of Object.values(scope.bindings)) bindings.add(binding);
    },
    ExportDefaultDeclaration(statement) {
      const path = statement.get('declaration');
      if (!mayHold(path) || (path.isClass() && path.node.id)) return;
      carriers.push({ line: lineOf(path), value: (context) => evaluate(path, context) });
    },
  });
  // A class's name is bound a second time inside the class.
  const outer = [...bindings].filter(({ scope }) => !scope.path.isClass());
  return [...carriers, ...outer.flatMap(carriersBelow)].sort((a, b) => a.line - b.line);
}

/** The variable itself, and its members such as `Card.Header`. */
function carriersBelow(binding: Binding): Carrier[] {
  const { path, identifier, referencePaths } = binding;
  const written = writtenTo(referencePaths);
  const definition = path.isVariableDeclarator() ? (path.get('init') as NodePath) : path;
  const owners = [
    ...(mayHold(definition) ? [[]] : []),
    ...written
      .filter(({ keys }) => keys.at(-1) === 'propTypes')
      .map(({ keys }) => keys.slice(0, -1)),
    ...written.filter((item) => mayHold(item.path)).map(({ keys }) => keys),
  ];
  const byName = new Map(owners.map((keys) => [[identifier.name, ...keys].join('.'), keys]));
  return [...byName].map(([localName, keys]) => ({
    localName,
    line: lineOf(written.find((item) => item.keys.join() === keys.join())?.path ?? path),
    value: (context) => keys.reduce(memberOf, evaluateBinding(binding, context)),
  }));
}
