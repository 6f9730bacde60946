import type { FileAnalysis } from './component.ts';
import type { ConfigExports } from './config-tree.ts';
import type { Reference } from './value.ts';

/** A component that a test file may pass to `snap` or `fixture`. */
export interface Subject {
  /** The file whose case file holds it: its source, or the test file if no project file exports it. */
  file: string;
  key: string;
  name: string;
  /** How to get its value, to tell it from others. */
  reference?: Reference;
}

export interface CallSite {
  line: number;
  endLine: number;
  callee: string;
  /** Absent where the argument is a variable that only running the test can tell. */
  subject?: Subject;
  /** The contexts that each wrapper in its options supplies, by the dotted path to it. */
  provides: Record<string, string[]>;
  /** Set where the options of `snap` may hold named cases. */
  namedCases?: {
    /** Where they, or the whole options, come from; absent if they are made in the test file. */
    imported?: { file: string; name: string; isWhole: boolean };
    /** Keys written beside `cases` that change how those are drawn. */
    beside: string[];
  };
}

export interface CallsAnalysis {
  calls: CallSite[];
  /** The components that the file hands on as values, which may reach a loop or a helper. */
  pool: Subject[];
  /** The components whose cases are kept under the test file's own name. */
  own: FileAnalysis;
}

/** What can be asked about a file, and the answers. */
export interface Answers {
  components: FileAnalysis;
  config: ConfigExports;
  calls: CallsAnalysis;
  /** The project's files that a file loads, itself and style sheets included. */
  reach: string[];
  /** The style sheets that the application's root imports: files, or paths into packages. */
  rootStyles: string[];
}

export interface Question<Kind extends keyof Answers = keyof Answers> {
  kind: Kind;
  /** From the project root. */
  file: string;
  tsconfig?: string;
}

/** What an answer rests on, as absolute paths. */
export interface AnswerInputs {
  /** The project files that it depends on. */
  files: string[];
  /** The words that the project was searched for, as `holdsWord` takes them. */
  searched: string[];
  /** One object for all answers from a program. */
  program: {
    /** Its project files, tests aside. */
    sources: string[];
    /** What every answer depends on: packages, tsconfig files and global declarations. */
    shared: string[];
  };
}
