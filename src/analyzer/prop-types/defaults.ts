import type { babelTypes as t, NodePath } from 'react-docgen';
import { writtenKey } from './assignments.ts';
import type { Known } from './known.ts';
import { asObject, memberOf } from './members.ts';

type Default = [name: string, sourceText: string];

/** The source text of each prop's default. React applies `defaultProps` first, so those win. */
export const defaultsOf = (component: Known): Map<string, string> => new Map(collect(component));

function collect(component: Known): Default[] {
  const declared = [...(asObject(memberOf(component, 'defaultProps'))?.entries ?? [])].map(
    ([name, { path }]): Default => [name, path.getSource()],
  );
  // memo, forwardRef and other wrappers pass the props on.
  const wrapped = component.is === 'call' ? component.args.slice(0, 1).flatMap(collect) : [];
  const patterns = component.is === 'code' ? propsPatterns(component.path) : [];
  return [...wrapped, ...patterns.flatMap(defaultsIn), ...declared];
}

/** The patterns that take the props apart: the parameter, and `const { a } = props`. */
function propsPatterns(definition: NodePath): NodePath[] {
  const [first] = definition.isFunction() ? (definition.get('params') as NodePath[]) : [];
  const parameter = first?.isAssignmentPattern() ? first.get('left') : first;
  const binding = parameter?.isIdentifier() && definition.scope.getBinding(parameter.node.name);
  const isProps = (path: NodePath): boolean => {
    if (path.isCallExpression()) return path.get('arguments').some(isProps);
    if (path.isObjectExpression()) return path.get('properties').some(isProps);
    if (path.isSpreadElement()) return isProps(path.get('argument'));
    return binding ? binding.referencePaths.includes(path) : path.matchesPattern('this.props');
  };
  const patterns = parameter ? [parameter] : [];
  definition.traverse({
    VariableDeclarator(declarator) {
      const source = declarator.get('init');
      if (source.hasNode() && isProps(source)) patterns.push(declarator.get('id'));
    },
  });
  return patterns;
}

function defaultsIn(pattern: NodePath): Default[] {
  if (!pattern.isObjectPattern()) return [];
  return pattern
    .get('properties')
    .filter((property): property is NodePath<t.ObjectProperty> => property.isObjectProperty())
    .flatMap((property): Default[] => {
      const name = writtenKey(property.get('key'), property.node.computed);
      const value = property.get('value');
      return name && value.isAssignmentPattern() ? [[name, value.get('right').getSource()]] : [];
    });
}
