import type { Validated } from '../../model/validators.ts';
import { valueOfProp, type Tables } from './values.ts';

type Props = Record<string, unknown>;
type OlderCase = [occasion: string, props: Props];

/** The cases of jest-auto-snapshots, each with the end of its title. */
export function olderCases({ props }: Validated, tables: Tables[]): OlderCase[] {
  if (props.length === 0) return [['rendered', {}]];
  const valuesOf = (required: boolean): Props =>
    Object.fromEntries(
      props
        .filter(({ isRequired }) => isRequired === required)
        .map(({ name, validator }) => [name, valueOfProp(tables, name, validator)]),
    );
  const required = valuesOf(true);
  const all = { ...required, ...valuesOf(false) };

  const cases: OlderCase[] = [];
  if (props.some(({ isRequired }) => isRequired))
    cases.push(['passed only required props', required]);
  if (props.some(({ isRequired }) => !isRequired)) cases.push(['passed all props', all]);
  for (const [name, value] of Object.entries(all)) {
    if (typeof value === 'boolean')
      cases.push([`boolean prop "${name}" is set to: "${!value}"`, { ...all, [name]: !value }]);
    if (!Array.isArray(value)) continue;
    if (!Object.hasOwn(required, name))
      cases.push([`array prop "${name}" is an empty array: "[]"`, { ...all, [name]: [] }]);
    cases.push([`array prop "${name}" has one item: "${value.join()}"`, all]);
  }
  return cases;
}
