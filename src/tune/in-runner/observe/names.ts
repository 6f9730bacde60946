import fs from 'node:fs';
import path from 'node:path';
import { relativeTo } from '../../../model/support/paths.ts';
import { importOf, type Reference } from '../../../model/value.ts';
import { type Exports, loadedModules } from '../../../runtime/modules.ts';
import { isProjectFile, sourceOf } from '../../../runtime/seams/loading/code-origin.ts';
import { type Frame } from './callers.ts';

export interface Project {
  root: string;
  load: (from: string) => Promise<Exports>;
}

export const HOOK = /^use[A-Z]/;

/** A getter throws while modules that import each other are still loading, and a hook throws without its arguments. */
export function passes(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}

const fromOf = ({ root }: Project, file: string): string => `./${relativeTo(root, file)}`;

/** How a test can import `value`. Of a module and the barrels above it, the deepest is named. */
export function exportOf(
  project: Project,
  value: unknown,
  { orMember = false } = {},
): Reference | undefined {
  const depthOf = (file: string): number =>
    file.replace(/[\\/]index\.\w+$/, '').split(path.sep).length;
  const modules = [...loadedModules()]
    .filter(([file]) => isProjectFile(file) && /\.[cm]?[jt]sx?$/.test(file))
    .sort(([a], [b]) => depthOf(b) - depthOf(a) || (a < b ? -1 : 1));
  for (const [file, exportsOf] of modules) {
    const exports = exportsOf();
    for (const name of Object.keys(exports)) {
      if (passes(() => exports[name] === value)) return importOf(fromOf(project, file), name);
      let member: string | undefined;
      const holds = (): boolean => {
        const holder = exports[name] as Exports;
        member = Object.keys(holder).find(
          (key) => Object.getOwnPropertyDescriptor(holder, key)!.value === value,
        );
        return member !== undefined;
      };
      if (orMember && passes(holds)) return importOf(fromOf(project, file), name, member!);
    }
  }
  return undefined;
}

export function packageImportsIn(file: string): Reference[] {
  const imports = sourceOf(file).matchAll(
    /^[ \t]*import\s[^{;'"]*\{([^}]*)\}\s*from\s*['"](@?\w[^'"]*)['"]/gm,
  );
  return [...imports].flatMap(([, names, from]) =>
    from === 'react'
      ? []
      : names!.split(',').map((name) => importOf(from!, name.trim().split(/\s/)[0]!)),
  );
}

/** How a test can import what `file` takes from a package by name. */
export async function importedIn(
  project: Project,
  file: string,
  value: unknown,
): Promise<Reference | undefined> {
  for (const reference of packageImportsIn(file))
    if ((await exportNamed(project, reference)) === value) return reference;
  return undefined;
}

/** An import of types alone may name a module that cannot be loaded. */
export const exportNamed = (project: Project, { from, name }: Reference): Promise<unknown> =>
  project.load(from).then(
    (exports) => (passes(() => exports[name] !== undefined) ? exports[name] : undefined),
    () => undefined,
  );

/** What the project imports from the packages in these frames, hooks first. */
function importsBehind(frames: Frame[]): Reference[] {
  const isBehind = ({ from }: Reference): boolean =>
    frames.some(({ file }) =>
      file.replaceAll('\\', '/').includes(`node_modules/${from.split('/')[0]}/`),
    );
  return [...loadedModules().keys()]
    .filter((file) => isProjectFile(file) && /\.[jt]sx?$/.test(file) && fs.existsSync(file))
    .flatMap(packageImportsIn)
    .filter((reference) => /^(use)?[A-Z]/.test(reference.name) && isBehind(reference))
    .sort(
      (a, b) => Number(HOOK.test(b.name)) - Number(HOOK.test(a.name)) || (a.name < b.name ? -1 : 1),
    );
}

/** The hooks that the project's files among these frames have at hand, or with none of those, the package's. */
export async function hooksIn(
  project: Project,
  frames: Frame[],
): Promise<[Reference, () => unknown][]> {
  const files = new Set(
    frames.map(({ file }) => file).filter((file) => isProjectFile(file) && fs.existsSync(file)),
  );
  const isCalled = ({ name }: Reference): boolean =>
    frames.some((frame) => frame.name.endsWith(name));
  const atHand = [...files].flatMap((file) => {
    const own = Object.keys(loadedModules().get(path.normalize(file))?.() ?? {});
    return [...packageImportsIn(file), ...own.map((name) => importOf(fromOf(project, file), name))]
      .filter(({ name }) => HOOK.test(name) || name === 'default')
      .sort((a, b) => Number(isCalled(b)) - Number(isCalled(a)));
  });
  const hooks: [Reference, () => unknown][] = [];
  for (const reference of files.size > 0 ? atHand : importsBehind(frames)) {
    const hook = (await exportNamed(project, reference)) as (() => unknown) | undefined;
    if (typeof hook === 'function' && (reference.name !== 'default' || HOOK.test(hook.name)))
      hooks.push([reference, hook]);
  }
  return hooks;
}

/** The arguments of `answer` by which a test names something. */
export type Name = [source: Reference, place?: number];
