import path from 'node:path';
import { keyOf, type Primitive } from '../../../model/value.ts';
import { node } from '../../../runtime/node.ts';
import { Patches } from '../../../runtime/render/patches.ts';
import {
  hitOf,
  type Mark,
  MARK_LISTENER,
  type Outcome,
  type RenderRequest,
  SOURCE_WATCHER,
} from '../../messages.ts';
import type { Asked } from '../../learn/draft.ts';
import { Calls } from './calls.ts';
import { DrawnTags } from './drawn-tags.ts';
import { watchLookups } from './lookups.ts';
import { isComparable } from './made-up.ts';
import type { Project } from './names.ts';
import { variablesNamedIn } from './named-variables.ts';
import { PackageComponents } from './package-components.ts';
import { Seams } from './seams.ts';
import { trace } from './trace.ts';
import { Watcher } from './watcher.ts';

/** A loop is taken for endless only after many turns and some seconds. */
const ENDLESS = { turns: 5000, seconds: 3 };
const MAX_COMPARISONS = 40;

/** Hears all that marked sources tell during one render. */
export class Observer {
  readonly hits = new Set<number>();
  /** By file, the marks that were reached. Kept only for a render that prints. */
  private readonly reached: Record<string, Set<number>> = {};
  readonly tags = new DrawnTags();
  readonly watcher?: Watcher;
  readonly lackingIds: Set<string>;
  /** Set once a loop was ended by force. The source may have caught the error. */
  endless?: string;
  private readonly seams?: Seams;
  private readonly traces?: () => Outcome['traces'];
  private readonly calls?: Calls;
  private readonly components?: PackageComponents;
  private readonly compared = new Map<string, [Primitive, Primitive]>();

  constructor(
    private readonly request: RenderRequest,
    private readonly project: Project,
    patches: Patches,
  ) {
    const { drafts, observes, file: source } = request;
    this.lackingIds = watchLookups(patches);
    this.traces = request.prints && trace(patches);
    this.seams = observes ? new Seams(patches, path.join(project.root, source)) : undefined;
    this.calls = observes ? new Calls(patches, path.join(project.root, source)) : undefined;
    this.components = observes ? new PackageComponents(patches) : undefined;
    this.watcher = drafts && new Watcher(drafts, path.join(project.root, source), patches);
    patches.set(
      globalThis,
      MARK_LISTENER,
      (file: string, id: number, value: unknown, kind?: Mark['kind']) => {
        if (kind === 'condition') this.watcher?.noteTested(value);
        else this.watcher?.noteUsed(value, kind === 'value');
        if (request.prints) (this.reached[file] ??= new Set()).add(id);
        if (file !== source || kind === 'statement') return;
        this.hits.add(hitOf(id, Boolean(value)));
        if (kind === 'element') this.tags.note(id, value);
      },
    );
    patches.set(globalThis, SOURCE_WATCHER, this.sourceWatcher());
  }

  async report(
    errorStack: string,
    componentStack: string,
  ): Promise<Pick<Outcome, 'hits' | 'asked' | 'compared' | 'drafts' | 'reached' | 'traces'>> {
    const hits = [...this.hits];
    const reached = Object.fromEntries(
      Object.entries(this.reached).map(([file, ids]) => [file, [...ids]]),
    );
    if (!this.seams) return { hits, reached, traces: this.traces?.() };
    const calls = await this.calls!.asked(this.project);
    const isAnsweredWhole = ({ answer: { args } }: Asked): boolean =>
      calls.some(
        ({ seam, isLastResort, answer }) =>
          seam === 'call' && !isLastResort && keyOf(answer.args[0]) === keyOf(args[0]),
      );
    const others = await this.seams.asked(this.project, errorStack);
    return {
      hits,
      compared: [...this.compared.values()],
      drafts: this.request.drafts,
      asked: [
        ...others.filter((each) => !isAnsweredWhole(each)),
        ...calls,
        ...variablesNamedIn(errorStack),
        ...(await this.components!.asked(this.project, [errorStack, componentStack])),
      ],
    };
  }

  private sourceWatcher(): Record<string, (file: string, id: number, value: unknown) => unknown> {
    const lefts = new Map<string, unknown>();
    const compare =
      (isOrder: boolean) =>
      (file: string, id: number, right: unknown): unknown => {
        const left = lefts.get(file + id);
        this.watcher?.noteComparison(left, right, isOrder);
        const isNews =
          this.seams && !isOrder && left !== right && this.compared.size < MAX_COMPARISONS;
        if (isNews && isComparable(left) && isComparable(right))
          this.compared.set(JSON.stringify([left, right]), [left, right]);
        return right;
      };
    const began = node!.process.uptime();
    let turns = 0;
    return {
      left: (file, id, value) => (lefts.set(file + id, value), value),
      equal: compare(false),
      order: compare(true),
      tested: (_file, _id, value) => (this.watcher?.noteTested(value), value),
      imported: (_file, _id, value) => {
        this.seams?.noteImported(value);
        return this.watcher ? this.watcher.viewOfImported(value) : value;
      },
      turn: (file, line) => {
        if (++turns > ENDLESS.turns && node!.process.uptime() - began > ENDLESS.seconds)
          this.endless ??= `the loop at ${file}:${line} never ends`;
        if (this.endless) throw new Error(this.endless);
      },
    };
  }
}
