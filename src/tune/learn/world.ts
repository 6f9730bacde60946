import { fitProps } from '../../fixtures/cases/keep-cases.ts';
import { withLearned } from '../../fixtures/cases/with-learned.ts';
import { stringFor } from '../../fixtures/values/named-values.ts';
import { pathOfProp, wordsOf } from '../../fixtures/values/value-path.ts';
import { type Component, sourceNamed } from '../../model/component.ts';
import { DATA, isDataName } from '../../model/data.ts';
import type { Supply } from '../../model/learned.ts';
import { importOf, keyOf, lastNameOf, type Props, type Value } from '../../model/value.ts';
import { WATCHED } from '../messages.ts';
import { type Asked, type Draft, draftsWithin } from './draft.ts';
import { valueOfDraft } from './value-of-draft.ts';

/** Something that a component depends on, and what it is given for that. */
export interface Source {
  /** Its name among the props. */
  key: string;
  /** Absent for a prop, or for data that the analysis found: those have a value already. */
  asked?: Asked;
  draft: Draft;
  /** A request that gives no data. */
  fixed?: Value;
}

export type World = Source[];

const SENT = ['request', 'operation', 'message', 'localStorage', 'sessionStorage', 'cookie'];

function nameFor(word: string, isTaken: (name: string) => boolean): string {
  const words = wordsOf(word).match(/[a-z][a-z\d]*/g) ?? ['value'];
  const stem = words
    .map((each, at) => (at === 0 ? each : each[0]!.toUpperCase() + each.slice(1)))
    .join('');
  let name = stem;
  for (let count = 2; isTaken(name); count++) name = stem + count;
  return name;
}

/** Turns worlds into props. It knows all that was ever asked for, so that each thing has one name. */
export class Worlds {
  private readonly known = new Map<string, Source>();

  constructor(
    private readonly analyzed: Component,
    private readonly start: Props,
  ) {}

  get supplies(): Supply[] {
    return [...this.known.values()].map(({ key, asked }) => {
      const { answer, isInner, isState } = asked!;
      return {
        name: key.slice(DATA.length),
        answer,
        ...(isInner && { isInner }),
        ...(isState && { isState }),
      };
    });
  }

  get component(): Component {
    return withLearned(this.analyzed, { supplies: this.supplies });
  }

  /** The world with a source for each new thing that a render asked for. Nothing is given for those yet. */
  grown(world: World, asked: Asked[] = []): World {
    const grown = [...world];
    for (const each of asked) {
      const id = keyOf(each.answer) + (each.seam === 'element' ? each.word : keyOf(each.only));
      if (!this.known.has(id)) {
        const key =
          DATA +
          nameFor(each.word, (name) => sourceNamed(this.component, DATA + name) !== undefined);
        this.known.set(id, {
          key,
          asked: each,
          draft: each.seam === 'address' ? { use: 'text' } : {},
        });
      }
      const source = this.known.get(id)!;
      if (!grown.some(({ key }) => key === source.key)) grown.push(structuredClone(source));
    }
    return grown;
  }

  valueOf({ key, asked, draft, fixed }: Source): Value | undefined {
    if (fixed) return fixed;
    if (asked?.only) return draft.isOn ? asked.only : undefined;
    const isStored = asked?.seam === 'stored';
    if (isStored && draft.isOn && !draft.isParsed)
      return String(draft.value ?? stringFor(pathOfProp(key, true)));
    const isJson = asked ? (!asked.isState && asked.seam !== 'call') || isStored : this.isSent(key);
    const value = valueOfDraft(draft, pathOfProp(key, true), {
      isJson,
      recordsCalls: asked?.seam === 'context' && (asked.isUnmet || asked.isForeign === true),
    });
    if (asked?.seam === 'address' && value !== undefined)
      return typeof value === 'object' ? JSON.stringify(value) : String(value);
    return isStored && typeof value === 'string' ? JSON.stringify(value) : value;
  }

  /** The props of a case in this world. They fit their types, as a kept case's must. */
  propsOf(world: World): Props {
    const given = world.flatMap((source) => {
      const value = this.valueOf(source);
      return value === undefined ? [] : [[source.key, value] as const];
    });
    return fitProps(this.component, { ...this.start, ...Object.fromEntries(given) }).props;
  }

  /** The props of a render that watches the world's values, and the drafts that it grows. */
  watching(world: World): { props: Props; drafts: Record<string, Draft> } {
    const isState = ({ asked }: Source): boolean =>
      asked !== undefined && /context|store|object|hook/.test(asked.seam);
    const watched = world.filter(
      (source) => !source.fixed && !source.asked?.only && (source.draft.isOn || isState(source)),
    );
    const formOf = (source: Source): string => {
      if (!isDataName(source.key)) return 'prop';
      if (this.isSent(source.key)) return 'sent';
      if (source.asked?.seam === 'call') return 'called';
      return isState(source) ? 'state' : 'given';
    };
    const references = watched.map(
      (source) => [source.key, importOf(WATCHED, source.key, formOf(source))] as const,
    );
    return {
      props: { ...this.propsOf(world), ...Object.fromEntries(references) },
      drafts: Object.fromEntries(watched.map(({ key, draft }) => [key, draft])),
    };
  }

  private isSent(key: string): boolean {
    const source = sourceNamed(this.component, key);
    return source !== undefined && SENT.includes(lastNameOf(source.answer.callee));
  }
}

/** The world with what a watching render found. A value that was compared takes the first that it met. */
export function withDrafts(world: World, drafts: Record<string, Draft> = {}): World {
  for (const root of Object.values(drafts))
    for (const { draft } of draftsWithin(root))
      if (draft.isOn && draft.compared && !draft.parts) draft.value ??= draft.compared[0]!;
  return world.map((source) => ({ ...source, draft: drafts[source.key] ?? source.draft }));
}
