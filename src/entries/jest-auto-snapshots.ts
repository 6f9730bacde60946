// Keeps the titles, values and shallow output of jest-auto-snapshots, so that its snapshots still pass.
import { olderCases } from '../runtime/older/cases.ts';
import { renderShallow } from '../runtime/older/shallow.ts';
import { validatorsIn } from '../runtime/older/validators.ts';
import type { Tables } from '../runtime/older/values.ts';
import { runner } from '../runtime/runner.ts';
import { callAt, fileAt, refuseCall } from '../runtime/snap/call-site.ts';
import { isComponent, namesOf } from '../runtime/snap/component-value.ts';
import { configured } from '../runtime/snap/configure.ts';
import { optionsOfCall, type OlderOptions } from '../runtime/snap/older-options.ts';
import { positionOfCall } from '../runtime/snap/position.ts';

export { configure } from '../runtime/snap/configure.ts';

type Options = OlderOptions & { path?: string };

export default function snap(component: object, path?: string | Options, config?: Options): void {
  const call = callAt(positionOfCall(snap), 'snap');
  if (!isComponent(component))
    refuseCall(call, 'snap() was not given a component.', 'Check its export and its import.');
  const names = namesOf(component);
  const name = (typeof component === 'function' && component.name) || names[0];
  const options = optionsOfCall(component, path, config);
  const file = call.project.relative(fileAt(call, options.path ?? `../${name}`));
  const found = validatorsIn(call.project.root, file);
  const subject =
    (found.length === 1
      ? found[0]
      : found.find((other) => other.names.some((one) => names.includes(one)))) ??
    refuseCall(
      call,
      `${file} exports several components, and none is named ${name}.`,
      `Write /** ${name} */ above the one that is meant.`,
    );
  const tables: Tables[] = [options, ...configured().map((earlier) => earlier.options)];

  const { describe, test, expect } = runner();
  describe(`jest-auto-snapshots > ${name}`, () => {
    for (const [occasion, props] of olderCases(subject, tables)) {
      test(`Matches snapshot when ${occasion}`, async () => {
        expect(await renderShallow(component, props)).toMatchSnapshot();
      });
    }
  });
}
