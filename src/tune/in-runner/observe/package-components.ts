import { answerOf } from '../../../model/data.ts';
import { callOf, objectOf } from '../../../model/value.ts';
import { nameOfType } from '../../../runtime/render/elements.ts';
import type { Patches } from '../../../runtime/render/patches.ts';
import { importedCalls } from '../../../runtime/seams/imports/view.ts';
import { isProjectFile, packageOf } from '../../../runtime/seams/loading/code-origin.ts';
import type { Asked } from '../../learn/draft.ts';
import { framesAbove } from './callers.ts';
import { exportNamed, packageImportsIn, type Project } from './names.ts';

const FRAME = /^\s*at (?:\S+\.)?(\S+)(?: \((?:file:\/\/)?(.+?):\d+:\d+\))?/gm;

/** Takes down the components that the project's code takes from packages, to tell which of them threw. */
export class PackageComponents {
  private readonly taken = new Map<unknown, { from: string; file: string }>();

  constructor(patches: Patches) {
    const note = (component: unknown, from: string): void => {
      if (this.taken.has(component)) return;
      const file = framesAbove(note, 4).find((frame) => isProjectFile(frame.file))?.file;
      if (file) this.taken.set(component, { from, file });
    };
    patches.set(importedCalls, 'onComponent', note);
  }

  /** Those of one package all need the same of it, so they are replaced together. */
  async asked(project: Project, stacks: string[]): Promise<Asked[]> {
    const from = stacks.map((stack) => this.packageAtTopOf(stack)).find(Boolean);
    if (from === undefined) return [];
    const files = [...this.taken.values()].flatMap((each) => (each.from === from ? each.file : []));
    const references = [...new Set(files)]
      .flatMap(packageImportsIn)
      .filter((each) => packageOf(each.from) === from && /^[A-Z][a-z]/.test(each.name))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    const components = [];
    for (const reference of references)
      if (await exportNamed(project, reference))
        components.push([reference.name, reference] as const);
    if (components.length === 0) return [];
    return [
      {
        seam: 'component',
        word: from.replace(/^@|\/.*/g, ''),
        answer: callOf(answerOf('standIns')),
        only: objectOf(Object.fromEntries(components)),
        isState: true,
        isUnmet: true,
      },
    ];
  }

  /** The package of the innermost such component, unless the project's own code lies further in. */
  private packageAtTopOf(stack: string): string | undefined {
    for (const [, name, file = ''] of stack.matchAll(FRAME)) {
      const [, taken] = [...this.taken].find(([component]) => nameOfType(component) === name) ?? [];
      if (taken) return taken.from;
      if (isProjectFile(file)) return undefined;
    }
    return undefined;
  }
}
