import type { AnswerInputs, Answers, Question } from '../../model/requests.ts';
import { holdsWord } from '../../model/support/search-words.ts';
import { digest } from '../digest.ts';
import { CacheFiles } from './cache-files.ts';
import { Disk } from './disk.ts';
import {
  areCurrent,
  changesSince,
  mayLeadTo,
  programStateOf,
  stampsAsRead,
  type Changes,
  type ProgramState,
  type Stamps,
} from './program-state.ts';

interface CacheEntry {
  state: string;
  /** A bit for each of the program's sources that the answer depends on, in base 64. */
  sources: string;
  /** The files outside the program that it depends on. */
  others: Stamps;
  searched: string[];
  fingerprint: string;
  notices: string[];
}

export interface CachedAnswer<Answer> {
  /** Equal for equal answers. */
  fingerprint: string;
  /** About the project, and not about one file. */
  notices: string[];
  /** Undefined if it turns out to be damaged. */
  answer(): Answer | undefined;
}

const MAX_SPARE_STATES = 20;

const nameOf = ({ kind, file, tsconfig }: Question): string =>
  `answers/${digest(JSON.stringify([kind, file, tsconfig]))}`;

/** Answers from the compiler, kept for as long as nothing that they rest on changes. */
export class Cache {
  readonly cacheFiles: CacheFiles;
  readonly disk: Disk;
  /** The program states in use, by id. */
  readonly states = new Map<string, { state: ProgramState; changes?: Changes } | undefined>();
  private readonly written = new Map<AnswerInputs['program'], [id: string, Map<string, number>]>();

  /** `earlier` holds states that are already loaded. */
  constructor(
    root: string,
    private readonly earlier?: Cache['states'],
  ) {
    this.cacheFiles = new CacheFiles(root);
    this.disk = new Disk(root);
  }

  read<Kind extends keyof Answers>(question: Question<Kind>): Answers[Kind] | undefined {
    return this.find(question)?.answer();
  }

  find<Kind extends keyof Answers>(
    question: Question<Kind>,
  ): CachedAnswer<Answers[Kind]> | undefined {
    const stored = this.cacheFiles.load<CacheEntry>(nameOf(question));
    if (!stored || !this.holds(stored.head)) return undefined;
    const { fingerprint, notices } = stored.head;
    const answer = (): Answers[Kind] | undefined => {
      const text = stored.body();
      return text ? (JSON.parse(text) as Answers[Kind]) : undefined;
    };
    return { fingerprint, notices, answer };
  }

  /** Keeps an answer, and returns its fingerprint. */
  write(question: Question, json: string, inputs: AnswerInputs, notices: string[]): string {
    const [state, indexes] = this.keepState(inputs.program);
    const bits = Buffer.alloc(Math.ceil(indexes.size / 8));
    const others: string[] = [];
    for (const file of inputs.files) {
      const index = indexes.get(file);
      if (index === undefined) others.push(file);
      else bits[index >> 3]! |= 1 << (index % 8);
    }
    const entry: CacheEntry = {
      state,
      sources: bits.toString('base64'),
      others: stampsAsRead(this.disk, others),
      searched: inputs.searched,
      fingerprint: digest(json),
      notices,
    };
    this.cacheFiles.save(nameOf(question), entry, json);
    return entry.fingerprint;
  }

  /** Removes old program states. Best called last, when it is known which are in use. */
  trim(): void {
    if (this.written.size === 0) return;
    this.cacheFiles.trim(
      'states',
      MAX_SPARE_STATES,
      (id) => this.states.get(id)?.changes !== undefined,
    );
  }

  private holds({ state, sources, others, searched }: CacheEntry): boolean {
    const changes = this.changesIn(state);
    if (!changes || !areCurrent(this.disk, others)) return false;
    const bits = Buffer.from(sources, 'base64');
    return !(
      changes.indexes.some((index) => bits[index >> 3]! & (1 << (index % 8))) ||
      changes.texts.some((text) => searched.some((word) => holdsWord(text, word))) ||
      others.some(([file]) => mayLeadTo(changes.added, file))
    );
  }

  private changesIn(id: string): Changes | undefined {
    if (!this.states.has(id)) {
      const state =
        this.earlier?.get(id)?.state ?? this.cacheFiles.load<ProgramState>(`states/${id}`)?.head;
      this.states.set(id, state && { state, changes: changesSince(this.disk, state) });
    }
    return this.states.get(id)?.changes;
  }

  private keepState(program: AnswerInputs['program']): [id: string, Map<string, number>] {
    if (!this.written.has(program)) {
      const state = programStateOf(this.disk, program);
      const id = digest(JSON.stringify(state));
      this.cacheFiles.save(`states/${id}`, state);
      this.states.set(id, { state, changes: changesSince(this.disk, state) });
      this.written.set(program, [id, new Map(program.sources.map((file, at) => [file, at]))]);
    }
    return this.written.get(program)!;
  }
}
