import type { Answers, Basis, Question } from '../../model/requests.ts';
import { digest } from '../digest.ts';
import { Disk } from './disk.ts';
import { Shelf } from './shelf.ts';
import { areCurrent, changesSince, mayLeadTo, stampsAsRead, worldOf } from './world.ts';
import type { Changes, Stamps, World } from './world.ts';

interface Entry {
  world: string;
  /** A bit for each of the world's sources that the answer depends on, in base 64. */
  sources: string;
  /** The files outside the world that it depends on. */
  others: Stamps;
  searched: string[];
  fingerprint: string;
  notices: string[];
}

export interface Found<Answer> {
  /** Equal for equal answers. */
  fingerprint: string;
  /** About the project, and not about one file. */
  notices: string[];
  /** Undefined if it turns out to be damaged. */
  answer(): Answer | undefined;
}

const MAX_SPARE_WORLDS = 20;

const nameOf = ({ kind, file, tsconfig }: Question): string =>
  `answers/${digest(JSON.stringify([kind, file, tsconfig]))}`;

/** Answers from the compiler, kept for as long as nothing that they rest on changes. */
export class Cache {
  readonly shelf: Shelf;
  readonly disk: Disk;
  /** The worlds in use, by id. */
  readonly worlds = new Map<string, { world: World; changes?: Changes } | undefined>();
  private readonly written = new Map<Basis['program'], [id: string, Map<string, number>]>();

  /** `earlier` lends its worlds, which spares loading them again. */
  constructor(
    root: string,
    private readonly earlier?: Cache['worlds'],
  ) {
    this.shelf = new Shelf(root);
    this.disk = new Disk(root);
  }

  read<Kind extends keyof Answers>(question: Question<Kind>): Answers[Kind] | undefined {
    return this.find(question)?.answer();
  }

  find<Kind extends keyof Answers>(question: Question<Kind>): Found<Answers[Kind]> | undefined {
    const stored = this.shelf.load<Entry>(nameOf(question));
    if (!stored || !this.holds(stored.head)) return undefined;
    const { fingerprint, notices } = stored.head;
    const answer = (): Answers[Kind] | undefined => {
      const text = stored.body();
      return text ? (JSON.parse(text) as Answers[Kind]) : undefined;
    };
    return { fingerprint, notices, answer };
  }

  /** Keeps an answer, and returns its fingerprint. */
  write(question: Question, json: string, basis: Basis, notices: string[]): string {
    const [world, indexes] = this.keepWorld(basis.program);
    const bits = Buffer.alloc(Math.ceil(indexes.size / 8));
    const others: string[] = [];
    for (const file of basis.files) {
      const index = indexes.get(file);
      if (index === undefined) others.push(file);
      else bits[index >> 3]! |= 1 << (index % 8);
    }
    const entry: Entry = {
      world,
      sources: bits.toString('base64'),
      others: stampsAsRead(this.disk, others),
      searched: basis.searched,
      fingerprint: digest(json),
      notices,
    };
    this.shelf.save(nameOf(question), entry, json);
    return entry.fingerprint;
  }

  /** Removes old worlds. Best called last, when it is known which are in use. */
  trim(): void {
    if (this.written.size === 0) return;
    this.shelf.trim('worlds', MAX_SPARE_WORLDS, (id) => this.worlds.get(id)?.changes !== undefined);
  }

  private holds({ world, sources, others, searched }: Entry): boolean {
    const changes = this.changesIn(world);
    if (!changes || !areCurrent(this.disk, others)) return false;
    const bits = Buffer.from(sources, 'base64');
    return !(
      changes.indexes.some((index) => bits[index >> 3]! & (1 << (index % 8))) ||
      changes.texts.some((text) => searched.some((word) => text.includes(word))) ||
      others.some(([file]) => mayLeadTo(changes.added, file))
    );
  }

  private changesIn(id: string): Changes | undefined {
    if (!this.worlds.has(id)) {
      const world = this.earlier?.get(id)?.world ?? this.shelf.load<World>(`worlds/${id}`)?.head;
      this.worlds.set(id, world && { world, changes: changesSince(this.disk, world) });
    }
    return this.worlds.get(id)?.changes;
  }

  private keepWorld(program: Basis['program']): [id: string, Map<string, number>] {
    if (!this.written.has(program)) {
      const world = worldOf(this.disk, program);
      const id = digest(JSON.stringify(world));
      this.shelf.save(`worlds/${id}`, world);
      this.worlds.set(id, { world, changes: changesSince(this.disk, world) });
      this.written.set(program, [id, new Map(program.sources.map((file, at) => [file, at]))]);
    }
    return this.written.get(program)!;
  }
}
