import type { KeptCases } from './case.ts';
import { DATA } from './data.ts';
import { importOf, lastNameOf, propAt, type Reference, taggedWithin } from './value.ts';

/** The global function that gives a bundled module what to call in the place of an import. */
export const ANSWER_FOR_IMPORT = '__snappifyAnswerForImport';

/** The imports of the project's code in whose place these cases put something. */
export function answeredImportsOf({ supplies = [], cases }: KeptCases): Reference[] {
  const values = supplies.flatMap(({ name, answer }) => {
    const kind = lastNameOf(answer.callee);
    if (kind === 'standIns') return cases.map(({ props }) => propAt(props, DATA + name) ?? null);
    return /^(returns|resolves|hook|emits)$/.test(kind) ? answer.args : [];
  });
  const hasHelper = cases.some(({ surroundings }) =>
    surroundings.some(({ type }) => typeof type !== 'string' && type.name === 'InsideRenderHelper'),
  );
  return [
    ...[...taggedWithin(values)].filter((part) => part.kind === 'import'),
    ...(hasHelper ? [importOf('@testing-library/react', 'render')] : []),
  ];
}
