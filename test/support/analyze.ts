import { Analyzer } from '../../src/analyzer/analyzer.ts';
import { describeShape } from '../../src/emit/describe-shape.ts';
import { createProject } from './project.ts';

/** Analyzes sources held in strings, in one real program. */
export function analyze(files, options?) {
  const project = createProject(files, options);
  const analyzer = new Analyzer(project.root);
  const sources = Object.keys(files).filter((file) => /^src\/.*\.[jt]sx?$/.test(file));
  analyzer.expect(sources);
  try {
    const results = Object.fromEntries(
      sources.map((file) => [file, analyzer.answer('components', file).answer]),
    );
    const component = (name) =>
      Object.values(results)
        .flatMap(({ components }) => components)
        .find((each) => each.name === name);
    return { project, results, component };
  } finally {
    analyzer.close();
  }
}

/** `{ 'size?': '"s" | "m"' }` */
export const propsOf = (component, variant = 0) =>
  Object.fromEntries(
    component.variants[variant].fields.map(({ name, optional, shape }) => [
      name + (optional ? '?' : ''),
      describeShape({ ...shape, names: [] }),
    ]),
  );
