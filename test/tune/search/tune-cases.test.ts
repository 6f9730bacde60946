import { expect, test } from 'vitest';
import { chooseCases } from '../../../src/fixtures/cases/choose-cases.ts';
import { tuneCases } from '../../../src/tune/search/tune-cases.ts';
import { failedOutcome } from '../../../src/tune/messages.ts';
import { componentOf } from '../../support/arbitraries.ts';

const groundOf = (render) => ({
  rendersOf: () => render,
  marks: [],
  ownMarks: new Map(),
  lendable: [],
  pageIds: [],
});

test('the one candidate that rendered is kept, though the others used up the budget', async () => {
  const component = componentOf([
    { name: 'children', optional: true, shape: { kind: 'node' } },
    { name: 'title', optional: true, shape: { kind: 'string' } },
  ]);
  const render = async ({ props }) =>
    Object.keys(props).length === 0
      ? { ...failedOutcome(''), error: undefined, digest: 'empty' }
      : { ...failedOutcome('it hangs'), isFatal: true };
  const { kept, failures } = await tuneCases(component, chooseCases(component), groundOf(render));
  expect(kept.cases.map(({ props }) => props)).toEqual([{}]);
  expect(failures.map(({ cause }) => cause)).toEqual(['it hangs']);
});

test('an error without a message is not shrunk into a render that succeeds', async () => {
  const component = componentOf([{ name: 'bold', optional: true, shape: { kind: 'boolean' } }]);
  const render = async ({ props }) => ({
    ...failedOutcome(''),
    error: props.bold ? '' : undefined,
  });
  const { failures } = await tuneCases(component, chooseCases(component), groundOf(render));
  expect(failures).toMatchObject([{ example: { props: { bold: true } }, cause: '' }]);
});
