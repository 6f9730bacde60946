import { format } from 'node:util';
import { messageOf } from '../../../model/errors.ts';
import { Patches } from '../../render/patches.ts';
import { sourceOf } from './code-origin.ts';
import type { VariableTrial } from './environment.ts';
import { valuesToTry } from './variable-values.ts';

const MAX_RUNS = 200;
/** An error that names no variable most likely has another cause. */
const MAX_BLIND_RUNS = 3;

const VARIABLE = /\b[A-Z][A-Z\d]*(?:_[A-Z\d]+)+\b/g;

/** Finds values with which a module that validates its environment loads, from what it refuses. */
export class VariableSearch implements VariableTrial {
  readonly values = new Map<string, string | undefined>();
  readonly #read = new Set<string>();
  readonly #untried = new Map<string, (string | undefined)[]>();
  readonly #patches = new Patches();
  #logged: [method: 'error' | 'warn' | 'log', args: unknown[]][] = [];
  #runs = 0;
  #blindRuns = 0;

  constructor(private readonly file: string) {}

  /** An empty name stands for a copy of all variables. */
  onRead(name: string): void {
    if (this.#read.size === 0) this.#listen();
    this.#read.add(name);
  }

  /** Changes the values that `error` blames. False where there is nothing left to try. */
  tryOthers(error: unknown): boolean {
    if (this.#read.size === 0 || ++this.#runs > MAX_RUNS) return false;
    const complaint = [messageOf(error), ...this.#logged.map(([, args]) => format(...args))].join(
      '\n',
    );
    const words = new Set(complaint.match(/\w+/g));
    const copied = this.#read.has('') ? (complaint.match(VARIABLE) ?? []) : [];
    const names = [...new Set([...this.#read, ...copied])].filter(Boolean);
    const named = names.filter((name) => words.has(name));
    if (named.length === 0 && ++this.#blindRuns > MAX_BLIND_RUNS) return false;
    let hasChanged = false;
    for (const name of named.length > 0 ? named : names) {
      const untried = this.#untried.get(name) ?? valuesToTry(name, sourceOf(this.file), complaint);
      this.#untried.set(name, untried);
      if (untried.length === 0) continue;
      this.values.set(name, untried.shift());
      hasChanged = true;
    }
    if (hasChanged) this.#logged = [];
    return hasChanged;
  }

  /** Prints what the module's last run logged. */
  end(): void {
    this.#patches.restore();
    for (const [method, args] of this.#logged.splice(0)) console[method](...args);
  }

  /** A validator may log the names, and then throw without them or end the process. */
  #listen(): void {
    for (const method of ['error', 'warn', 'log'] as const)
      this.#patches.set(console, method, (...args: unknown[]) => this.#logged.push([method, args]));
    this.#patches.set(process, 'exit', (code: unknown) => {
      throw new Error(`process.exit(${String(code)}) was called`);
    });
  }
}
