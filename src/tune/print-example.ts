import { ModuleText } from '../emit/module-text.ts';
import { printComponentTag, printSubject, printSurrounded } from '../emit/print-case.ts';
import { printValue } from '../emit/print-value.ts';
import { planOf, surroundingOf } from '../fixtures/cases/plan.ts';
import type { Case } from '../model/case.ts';
import type { Component } from '../model/component.ts';
import { DATA, dataIn, withoutData } from '../model/data.ts';
import { keyOf } from '../model/value.ts';
import { titleOfSteps } from './interact/step-titles.ts';

/** A candidate as JSX, inside those of its surroundings whose props are not the usual ones. */
export function printExample(component: Component, example: Case): string {
  const module = new ModuleText('example', {
    typescript: false,
    jsx: 'automatic',
    defaultImports: true,
    extensions: 'none',
  });
  printComponentTag(module, component);
  const telling = example.surroundings.filter(({ id, props }) =>
    component.needs.some(
      (need) => need.id === id && keyOf(surroundingOf(component, need).props) !== keyOf(props),
    ),
  );
  const subject = printSubject(module, component, { props: withoutData(example.props) });
  const usual = planOf(component)[0]!.required;
  const unusual = Object.entries(dataIn(example.props)).filter(
    ([name, value]) => keyOf(value) !== keyOf(usual[DATA + name]),
  );
  return (
    printSurrounded(module, telling, subject) +
    unusual.map(([name, value]) => ` with ${name}: ${printValue(module, value)}`).join(',') +
    (example.steps ? `, then ${titleOfSteps(example.steps)}` : '')
  );
}

const MAX_CAUSE = 300;

/** The start of an error's message, on one line. */
export function briefly(message: string): string {
  const text = message.trim().replace(/\s+/g, ' ');
  return text.length > MAX_CAUSE ? `${text.slice(0, MAX_CAUSE)}...` : text;
}
