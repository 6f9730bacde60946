import fs from 'node:fs';
import path from 'node:path';
import { SnappifyError } from '../../model/errors.ts';
import type { Answers, Basis, Question } from '../../model/requests.ts';
import { VERSION } from '../../model/version.ts';
import { readText } from '../read-text.ts';
import { writeFile } from '../write-file.ts';
import { affectsAll, digest, Disk, type World } from './world.ts';

interface Entry {
  world: string;
  /** A bit for each of the world's sources that the answer depends on, in base 64. */
  sources: string;
  /** The files outside the world that it depends on, with their stamps. */
  others: Record<string, string>;
  searched: string[];
  answer: unknown;
}

/** The sources of a world that have changed since, by index, with their text. */
type Changes = Map<number, string>;

const MAX_WORLDS = 40;

/** Answers from the compiler, kept for as long as nothing that they rest on changes. */
export class Cache {
  private readonly folder: string;
  private readonly disk: Disk;
  // File times come from a coarser clock, so a change in this very moment may look a little older.
  private readonly openedAt = Date.now() - 5;
  private readonly changes = new Map<string, Changes | undefined>();
  private readonly worlds = new Map<
    Basis['program'],
    { id: string; indexes: Map<string, number> }
  >();

  constructor(private readonly root: string) {
    this.folder = path.join(root, 'node_modules/.cache/snappify');
    this.disk = new Disk(root);
  }

  read<Kind extends keyof Answers>(question: Question<Kind>): Answers[Kind] | undefined {
    const entry = this.load<Entry>(this.nameOf(question));
    const changes = entry && this.changesIn(entry.world);
    if (!changes) return undefined;
    const bits = Buffer.from(entry.sources, 'base64');
    const matters = ([index, text]: [number, string]): boolean =>
      Boolean(bits[index >> 3]! & (1 << (index % 8))) ||
      entry.searched.some((word) => text.includes(word));
    const isStale =
      [...changes].some(matters) ||
      Object.entries(entry.others).some(([file, stamp]) => this.disk.stampOf(file) !== stamp);
    return isStale ? undefined : (entry.answer as Answers[Kind]);
  }

  /** Returns the reason if the answer could not be kept, which costs time and nothing else. */
  write(
    question: Question,
    answer: unknown,
    { files, searched, program }: Basis,
  ): string | undefined {
    try {
      const { id, indexes } = this.worldOf(program);
      const bits = Buffer.alloc(Math.ceil(indexes.size / 8));
      const others: Entry['others'] = {};
      for (const file of files) {
        const index = indexes.get(file);
        if (index === undefined) others[file] = this.disk.stampSince(file, this.openedAt);
        else bits[index >> 3]! |= 1 << (index % 8);
      }
      this.save(
        this.nameOf(question),
        JSON.stringify({
          world: id,
          sources: bits.toString('base64'),
          others,
          searched,
          answer,
        } satisfies Entry),
      );
      return undefined;
    } catch (error) {
      if (error instanceof SnappifyError) return error.problem.cause;
      throw error;
    }
  }

  private nameOf({ kind, file, tsconfig }: Question): string {
    return `answers/${digest(JSON.stringify([VERSION, this.root, kind, file, tsconfig]))}`;
  }

  private worldOf(program: Basis['program']): { id: string; indexes: Map<string, number> } {
    let known = this.worlds.get(program);
    if (!known) {
      const text = JSON.stringify(this.disk.worldOf(program, this.openedAt));
      known = {
        id: digest(text),
        indexes: new Map(program.sources.map((file, index) => [file, index])),
      };
      this.save(`worlds/${known.id}`, text);
      this.worlds.set(program, known);
      this.dropOldWorlds();
    }
    return known;
  }

  private changesIn(id: string): Changes | undefined {
    if (!this.changes.has(id)) this.changes.set(id, this.compare(this.load<World>(`worlds/${id}`)));
    return this.changes.get(id);
  }

  /** Undefined where something changed that every answer depends on. */
  private compare(world: World | undefined): Changes | undefined {
    if (world?.listing !== this.disk.listing()) return undefined;
    if (Object.entries(world.shared).some(([file, stamp]) => this.disk.stampOf(file) !== stamp))
      return undefined;
    const changes: Changes = new Map();
    for (const [index, [file, stamp]] of world.sources.entries()) {
      if (this.disk.stampOf(file) === stamp) continue;
      const text = readText(file);
      if (affectsAll(text)) return undefined;
      changes.set(index, text!);
    }
    return changes;
  }

  private dropOldWorlds(): void {
    const folder = path.join(this.folder, 'worlds');
    const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
    const ageOf = (file: string): number =>
      fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (files.length <= MAX_WORLDS) return;
    for (const file of files.sort((a, b) => ageOf(b) - ageOf(a)).slice(MAX_WORLDS))
      fs.rmSync(file, { force: true, recursive: true });
  }

  /** A checksum leads each file, so that damage of any kind reads as a miss. */
  private save(name: string, text: string): void {
    writeFile(this.folder, path.join(this.folder, name), `${digest(text)}\n${text}`);
  }

  private load<Content>(name: string): Content | undefined {
    const file = path.join(this.folder, name);
    if (!fs.existsSync(file) || !fs.statSync(file).isFile()) return undefined;
    const [checksum, text = ''] = (readText(file) ?? '').split('\n');
    return checksum === digest(text) ? (JSON.parse(text) as Content) : undefined;
  }
}
