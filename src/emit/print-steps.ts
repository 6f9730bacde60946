import { UPLOADED_FILE, type Locator, type SampleFile, type UserStep } from '../model/steps.ts';
import { printMember, quote } from './module-text.ts';
import { printObject } from './print-value.ts';

const plain = (data: object): string =>
  printObject(Object.entries(data).map(([name, part]) => [name, JSON.stringify(part)]));

function printTarget({ index, ...target }: Locator): string {
  if ('selector' in target)
    return `find(${quote(target.selector as string)}${index ? `, ${index}` : ''})`;
  const [by, ...args] =
    'role' in target
      ? [
          'Role',
          quote(target.role),
          ...(target.name === undefined ? [] : [plain({ name: target.name })]),
        ]
      : 'label' in target
        ? ['LabelText', quote(target.label)]
        : 'placeholder' in target
          ? ['PlaceholderText', quote(target.placeholder)]
          : ['Text', quote(target.text)];
  return index === undefined
    ? `screen.getBy${by}(${args.join(', ')})`
    : `nth(screen.getAllBy${by}(${args.join(', ')}), ${index})`;
}

const printFile = ({ name, type, text }: SampleFile): string =>
  `new File([${quote(text)}], ${quote(name)}, ${plain({ type })})`;

/** A text that was stretched to a limit shows its length. */
function printLongText(text: string): string {
  const run = /([a-z\d])\1{9,}$/i.exec(text);
  return run
    ? `${quote(text.slice(0, run.index))}.padEnd(${text.length}, ${quote(run[1]!)})`
    : quote(text);
}

/** The statement, and the members of the context that it uses besides those of its target. */
function printStep(step: UserStep, isNative: boolean): [code: string, ...uses: string[]] {
  if (step.action === 'wait') return [`await advance(${step.milliseconds});`, 'advance'];
  if (step.action === 'succeed' || step.action === 'fail')
    return [`await pending.${step.action}();`, 'pending'];
  if (step.action === 'respond') return [`await pending.respond(${step.status});`, 'pending'];
  const { target } = step as { target?: Locator };
  if (isNative) {
    const [method, ...rest] =
      step.action === 'type'
        ? ['type', step.text]
        : step.action === 'fire'
          ? ['fire', step.event]
          : ['press'];
    return [
      `await device.${method}(${[plain(target!), ...rest.map(quote)].join(', ')});`,
      'device',
    ];
  }
  const element = target && printTarget(target);
  switch (step.action) {
    case 'press':
      return [`await press(${[quote(step.key), element].filter(Boolean).join(', ')});`, 'press'];
    case 'type':
    case 'choose':
      return [
        `await userEvent.${step.action === 'type' ? 'type' : 'selectOptions'}(${element}, ${quote(step.text)});`,
        'userEvent',
      ];
    case 'upload':
      return [
        `await userEvent.upload(${element}, ${printFile(step.file ?? UPLOADED_FILE)});`,
        'userEvent',
      ];
    case 'drop':
      return [
        `fireEvent.drop(${element}, { dataTransfer: { files: [${printFile(step.file)}] } }); await advance(0);`,
        'fireEvent',
        'advance',
      ];
    case 'paste':
      return [`await userEvent.paste(${printLongText(step.text)});`, 'userEvent'];
    case 'fire':
      return [
        `fireEvent${printMember(step.event)}(${element}); await advance(0);`,
        'fireEvent',
        'advance',
      ];
    default:
      return [`await userEvent.${step.action}(${element});`, 'userEvent'];
  }
}

const usesOf = (target: Locator): string[] =>
  'selector' in target ? ['find'] : ['screen', ...(target.index === undefined ? [] : ['nth'])];

/** Steps as a function that uses Testing Library as a person would. */
export function printSteps(steps: UserStep[], isNative = false): string {
  const printed = steps.map((step) => printStep(step, isNative));
  const forTargets = steps.flatMap((step) =>
    'target' in step && step.target && !isNative ? usesOf(step.target) : [],
  );
  const uses = [...new Set([...forTargets, ...printed.flatMap(([, ...own]) => own)])].sort();
  return `async ({ ${uses.join(', ')} }) => { ${printed.map(([code]) => code).join(' ')} }`;
}
