import path from 'node:path';
import { globSync } from 'glob';
import { isTestOrStory } from '../../model/file-kinds.ts';
import { readText } from '../../store/read-text.ts';
import { isNode, type Node, parseSource } from '../probe/mark-source.ts';

/** How the project draws a component, by the names of its props. Both are empty where it never does. */
export interface Callers {
  /** Every caller passes these. */
  always: Set<string>;
  /** Every caller that passes one of these writes its value out, so the project never gives another. */
  fixed: Set<string>;
}

function* nodesIn(node: Node): Generator<Node> {
  yield node;
  for (const child of Object.values(node).flat().filter(isNode)) yield* nodesIn(child);
}

const isWrittenOut = (value: Node | null): boolean =>
  value === null ||
  /Literal$|^(Array|Object)Expression$/.test(
    ((value.expression as Node | undefined) ?? value).type,
  );

/** Goes by the tag's name, which is enough to doubt a finding. */
export function callersOf(root: string, name: string): Callers {
  const files = globSync('**/*.{tsx,jsx,js}', {
    cwd: root,
    ignore: '**/{node_modules,dist,build}/**',
    posix: true,
    nodir: true,
  });
  const uses = files
    .filter((file) => !isTestOrStory(file))
    .flatMap((file) => {
      const text = readText(path.join(root, file)) ?? '';
      const program = text.includes(`<${name}`) ? parseSource(file, text) : undefined;
      return [...(program ? nodesIn(program) : [])].flatMap((node) => {
        const opening = node.openingElement as Node | undefined;
        const tag = opening?.name as Node | undefined;
        if (!tag || text.slice(tag.start, tag.end) !== name) return [];
        const given = (opening!.attributes as Node[]).map((attribute): [string, boolean] =>
          attribute.type === 'JSXAttribute'
            ? [String((attribute.name as Node).name), isWrittenOut(attribute.value as Node | null)]
            : ['...', false],
        );
        return [
          new Map((node.children as Node[]).length > 0 ? [...given, ['children', false]] : given),
        ];
      });
    });
  const names = [...new Set(uses.flatMap((use) => [...use.keys()]))];
  return {
    always: new Set(names.filter((each) => uses.every((use) => use.has(each)))),
    fixed: new Set(
      names.filter((each) => uses.every((use) => !use.has('...') && (use.get(each) ?? true))),
    ),
  };
}
