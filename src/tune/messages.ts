// A probe is a test file that renders whatever the CLI asks for, inside the project's own runner.
import type { Case } from '../model/case.ts';
import type { UserStep } from '../model/steps.ts';
import type { Switch } from '../model/switches.ts';
import type { Primitive, Reference } from '../model/value.ts';
import type { Asked, Draft } from './learn/draft.ts';

/** The variable that holds a probe's `Address`, as JSON. */
export const PROBE_ADDRESS = 'SNAPPIFY_PROBE';
/** The variable that names a JSON file of marked sources, by absolute path. */
export const MARKED_SOURCES = 'SNAPPIFY_MARKED_SOURCES';
/** The global function to which marked sources report. */
export const MARK_LISTENER = '__snappifyOnMark';
/** The global function through which marked sources pass their handlers and schemas. */
export const VALUE_WATCHER = '__snappifyOnValue';
/** The global object that marked sources tell of comparisons, loops and imported objects. */
export const SOURCE_WATCHER = '__snappifySource';

/** The global object that traced sources tell of their functions and calls. */
export const TRACER = '__snappifyTracer';

/** A request refers to a watched value as an export of this module, by its draft's name. */
export const WATCHED = 'snappify:watched';

/** The key under which the runner's `process` counts the files that it has read. */
export const READS = Symbol.for('snappify.reads');

export interface Address {
  port: number;
  token: string;
  root: string;
  /** The CLI's process. */
  pid: number;
}

export interface Greeting {
  token: string;
  pid: number;
}

export interface RenderRequest extends Pick<
  Case,
  'props' | 'surroundings' | 'steps' | 'isInteraction'
> {
  /** Asks to go on from `steps` with whatever a user could do next. */
  walk?: Walk;
  /** Without one, the surroundings are drawn empty. */
  subject?: Reference;
  /** The source whose marks are wanted. */
  file: string;
  renderer?: 'dom' | 'test-renderer';
  switches?: Switch[];
  /** Asks for the output as `lines`: as markup, or as a tree of roles and texts. */
  prints?: 'markup' | 'roles';
  /** Asks what the render asked for, and what it compared. */
  observes?: boolean;
  /** What is known of each watched value. Such a render only learns, and is never kept. */
  drafts?: Record<string, Draft>;
}

export interface Walk {
  /** The keys of the moves that need no other try. */
  tried: string[];
  /** The key of the move that `steps` end with. */
  after: string;
  /** That move called something, so an answer that is awaited belongs to it. */
  isAsking: boolean;
  /** The marks that are no news. */
  hits: number[];
  gestures: Gestures;
  /** The marks of the component's own handlers that were seen to work. */
  called: number[];
  /** It ends after this many moves that did something. */
  maxUseful: number;
  /** A file that gets the moves before each step, since a step that hangs sends no outcome. */
  log: string;
}

/** What a source's text tells of the steps that are worth trying. */
export interface Gestures {
  /** The keys of the keyboard and the rarer events that it names. */
  keys: string[];
  events: string[];
  /** The numbers that it compares a name, or the length of that, with. */
  comparisons: { name: string; isLength: boolean; below: number }[];
  /** What it takes a file to hold, if it deals with files. */
  file?: 'json' | 'text' | 'any';
  catches: boolean;
  /** How many attributes such as `onClick` it has. */
  handlers: number;
}

/** One thing that a walk did, which may take several steps, as filling in a form does. */
export interface Move {
  /** Equal for moves that most likely run the same handler in the same way. */
  key: string;
  steps: UserStep[];
  hits: number[];
  /** How many lines it changed, and how many things the component did. */
  changed: number;
  did: number;
  /** The keys of the moves that were on offer before it, and were left for another walk. */
  passed: string[];
  /** The marks of the component's own handlers that it called. */
  called: number[];
  /** The line of the handler that it was aimed at, or called last. */
  line?: number;
  /** Steps and keys, each weighted by the size of the page. */
  work: number;
  /** It brought up a text that speaks of a failure. */
  showsError?: true;
  /** It filled in a form, which was sent. Each of the rounds sends that again, on one side of its limits. */
  sent?: { rounds: UserStep[][]; isWaiting: boolean };
}

/** A watched expression in a source. Its index in the file's list is its id. */
export interface Mark {
  line: number;
  /** A condition has two branches, a path is one, a value is an attribute or a child, and a call is the start of an inner function or a `catch`, or a handler's call. An element is a piece of JSX, and a statement is marked only to tell which lines ran. */
  kind: 'condition' | 'path' | 'value' | 'call' | 'element' | 'statement';
  lastLine: number;
  /** It is reached only when a step calls the handler that stands there. */
  isHandler?: true;
  /** For a handler: the name of its tag, where that holds nothing but tags and is given no label. */
  iconControl?: string;
  /** An element's source speaks of waiting. */
  isWaiting?: true;
  /** How many tags an element has. */
  size?: number;
  /** A condition's source. */
  text?: string;
}

/** A mark that was reached, and whether its value was truthy. */
export const hitOf = (id: number, isTruthy: boolean): number => id * 2 + Number(isTruthy);
export const markIdOf = (hit: number): number => hit >> 1;

/** A call or an assignment, made for its effect, that ran none of the project's code. */
export interface TracedCall {
  file: string;
  line: number;
  /** Such as `navigator.clipboard.writeText("id")`. */
  text: string;
  /** Equal for calls that differ only in the names of variables. */
  key: string;
}

export interface Traces {
  requests: string[];
  /** The element that was last to get the focus, such as `<input name="email">`. */
  focused?: string;
  calls: TracedCall[];
}

/** What one render showed. */
export interface Outcome {
  error?: string;
  /** As `path:line`, where the engine raised the error in the project's own code. */
  thrownAt?: string;
  /** A timer will soon run. */
  hasTimers?: boolean;
  /** After a walk, the marks of the handlers on controls that have no accessible name. */
  nameless?: number[];
  /** The error came before any render, from importing a module. */
  isUnloadable?: true;
  /** The render hung, or ended its process. */
  isFatal?: true;
  /** The surroundings never rendered what stood inside them. */
  neverMounted?: true;
  /** The surroundings rendered it, and then took it away, as a provider that redirects does. */
  wasUnmounted?: true;
  /** What a walk did. With an `error`, the last of them threw. */
  moves?: Move[];
  /** The keys of the moves that were on offer at its end. */
  untried?: string[];
  /** The work of mounting, in the unit of a move's. */
  work?: number;
  warnings: string[];
  hits: number[];
  /** By the id of an element's mark, how many of its tags were mounted. */
  drawn?: Record<number, number>;
  /** It went to another page. */
  hasLeft?: boolean;
  /** The signs of a wrong value in the output, such as `NaN`. */
  flaws?: string[];
  lines?: string[];
  /** With `lines`, the ids of the marks that were reached in each file. */
  reached?: Record<string, number[]>;
  /** With `lines`, what the render did that its output may not tell. */
  traces?: Traces;
  asked?: Asked[];
  /** With an `error`, the ids that the project's code looked for in the page, and did not find. */
  lackingIds?: string[];
  /** The switches that added something to a snapshot. */
  usedSwitches?: Switch[];
  /** The unequal values that the source tested for equality. */
  compared?: [Primitive, Primitive][];
  /** The request's drafts, with what the render read from them. */
  drafts?: Record<string, Draft>;
  /** Equal for equal output. */
  digest: string;
  /** The distinct tags, attribute values and texts in the output. */
  traits: string[];
  isBlank: boolean;
  isHuge?: true;
  /** It holds the real date, and would differ on another day. */
  isDated?: true;
  /** An interaction's steps changed nothing, and the component did nothing. */
  isIdle?: boolean;
  /** How many components and elements were mounted. Budgets count these, so that they hold on any machine. */
  size?: number;
  /** In milliseconds of work. It only tells a render that is too slow for a test. */
  cost: number;
}

export const failedOutcome = (error: string): Outcome => ({
  error,
  warnings: [],
  hits: [],
  digest: '',
  traits: [],
  isBlank: true,
  cost: 0,
});
