import type { KeptCases, Surrounding, Tuning } from '../../model/case.ts';
import type { Content, Supply } from '../../model/learned.ts';
import type { SampleFile, UserStep } from '../../model/steps.ts';
import { SWITCHES } from '../../model/switches.ts';
import {
  BUILT_INS,
  type Call,
  type Props,
  type Reference,
  type Step,
  type TaggedValue,
  type Value,
} from '../../model/value.ts';
import {
  fields,
  isRecord,
  listOf,
  oneOf,
  optional,
  recordOf,
  refuse,
  text,
  when,
  type Decoder,
} from './readers.ts';

/** The highest that can be read. A file has the lowest that holds its content. */
export const VERSION = 4;

export interface StoredCase {
  title: string;
  props: Props;
  data?: Props;
  steps?: UserStep[];
  isSlow?: true;
  comparedWith?: string;
  /** Only where they differ from the export's. */
  surroundings?: Surrounding[];
}

export interface StoredExport extends Omit<KeptCases, 'cases' | 'interactions'> {
  surroundings?: Surrounding[];
  cases: StoredCase[];
  interactions?: StoredCase[];
}

function value(data: unknown, at: string): Value {
  if (Array.isArray(data)) return values(data, at);
  if (isRecord(data)) return TAGGED[kind(data.kind, `${at}.kind`)](data, at);
  const isPrimitive =
    data === null || typeof data === 'string' || typeof data === 'boolean' || Number.isFinite(data);
  return isPrimitive ? (data as Value) : refuse(at, 'a value');
}

const values = listOf(value);
const props = recordOf(value);
const texts = listOf(text);
const flag = optional(oneOf(true));
const digits = when<string>(
  'a string of digits',
  (data) => typeof data === 'string' && /^-?\d+$/.test(data),
);

const reference = fields<Reference>({
  kind: oneOf('import'),
  from: text,
  name: text,
  members: optional(texts),
});
const call = fields<Call>({
  kind: oneOf('call'),
  callee: reference,
  args: values,
  construct: flag,
  steps: optional(listOf(fields<Step>({ name: text, args: optional(values) }))),
});
const elementType: Decoder<string | Reference> = (data, at) =>
  typeof data === 'string' ? data : reference(data, at);

const TAGGED: { [Tagged in TaggedValue as Tagged['kind']]: Decoder<Tagged> } = {
  undefined: fields({ kind: oneOf('undefined') }),
  bigint: fields({ kind: oneOf('bigint'), digits }),
  symbol: fields({ kind: oneOf('symbol'), description: text }),
  object: fields({ kind: oneOf('object'), entries: props }),
  builtIn: fields({ kind: oneOf('builtIn'), name: oneOf(...BUILT_INS), args: values }),
  promise: fields({ kind: oneOf('promise'), value }),
  domNode: fields({ kind: oneOf('domNode'), tag: text }),
  function: fields({ kind: oneOf('function'), returns: optional(value) }),
  component: fields({ kind: oneOf('component'), label: text, bare: flag }),
  cast: fields({ kind: oneOf('cast'), value }),
  element: fields({ kind: oneOf('element'), type: elementType, props }),
  import: reference,
  call,
};
const kind = oneOf(...(Object.keys(TAGGED) as TaggedValue['kind'][]));

export const surroundings = listOf(
  fields<Surrounding>({ id: text, type: elementType, props, hook: optional(call) }),
);

const whole = when<number>('a whole number', Number.isInteger);
const supply = fields<Supply>({ name: text, answer: call, isInner: flag, isState: flag });
const content = fields<Content>({
  drawn: whole,
  total: whole,
  line: optional(whole),
  waitsFor: optional(text),
  supply: optional(text),
});

const tuning = fields<Tuning>({
  declined: texts,
  rejected: texts,
  missedLines: listOf(when<number>('a line number', Number.isInteger)),
  idleProps: texts,
  content: optional(content),
  conditions: optional(texts),
});

const locator = fields<Record<string, unknown>>({
  ...Object.fromEntries(
    ['role', 'name', 'label', 'placeholder', 'text', 'selector'].map((key) => [
      key,
      optional(text),
    ]),
  ),
  index: optional(whole),
});
const file = fields<SampleFile>({ name: text, type: text, text });
const STEP_KEYS: Record<UserStep['action'], Record<string, Decoder<unknown>>> = {
  click: { target: locator },
  dblClick: { target: locator },
  hover: { target: locator },
  unhover: { target: locator },
  upload: { target: locator, file: optional(file) },
  drop: { target: locator, file },
  paste: { text },
  clear: { target: locator },
  type: { target: locator, text },
  choose: { target: locator, text },
  fire: { target: locator, event: text },
  press: { target: optional(locator), key: text },
  wait: { milliseconds: whole },
  succeed: {},
  fail: {},
  respond: { status: whole },
};
const action = oneOf(...(Object.keys(STEP_KEYS) as UserStep['action'][]));
const step: Decoder<UserStep> = (data, at) =>
  fields<Record<string, unknown>>({
    action,
    ...STEP_KEYS[action(isRecord(data) ? data.action : data, `${at}.action`)],
  })(data, at) as UserStep;

const storedCase = fields<StoredCase>({
  title: text,
  comparedWith: optional(text),
  props,
  data: optional(props),
  steps: optional(listOf(step)),
  isSlow: flag,
  surroundings: optional(surroundings),
});

const storedExport = fields<StoredExport>({
  switches: optional(listOf(oneOf(...SWITCHES))),
  isHuge: flag,
  supplies: optional(listOf(supply)),
  borrowed: optional(texts),
  surroundings: optional(surroundings),
  cases: listOf(storedCase),
  interactions: optional(listOf(storedCase)),
  maxCases: optional(whole),
  passedOver: optional(texts),
  tuning: optional(tuning),
});

export const storedFile = fields<{ version: number; exports: Record<string, StoredExport> }>({
  version: oneOf(1, 2, 3, VERSION),
  exports: recordOf(storedExport),
});
