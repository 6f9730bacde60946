import { ModuleText } from '../emit/module-text.ts';
import { printComponentTag, printSubject, printSurrounded } from '../emit/print-case.ts';
import { surroundingOf } from '../fixtures/cases/plan.ts';
import type { Case } from '../model/case.ts';
import type { Component } from '../model/component.ts';
import { keyOf } from '../model/value.ts';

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
  return printSurrounded(module, telling, printSubject(module, component, example));
}

const MAX_CAUSE = 300;

/** The start of an error's message, on one line. */
export function briefly(message: string): string {
  const text = message.trim().replace(/\s+/g, ' ');
  return text.length > MAX_CAUSE ? `${text.slice(0, MAX_CAUSE)}...` : text;
}
