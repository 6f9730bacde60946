import type { Job } from '../../generate/job.ts';
import { textIn, type Change } from '../../init/change.ts';
import type { Plan } from '../../init/plan.ts';
import type { Guarded } from '../../init/summarize.ts';
import { describeFinding } from '../../model/finding.ts';
import { describeGap } from '../../model/learned.ts';
import { count, indent } from '../../model/support/text.ts';
import { execCommand, packageManagerOf } from '../../project/install-command.ts';
import { partlySection, section, timeLines } from './write-summary.ts';

export function describeChange(root: string, change: Change): string {
  if (change.kind === 'run') return `Run: ${change.command}`;
  if (change.kind === 'manual')
    return `${change.file} cannot be edited safely. Add to it yourself:\n${indent(change.text)}`;
  const before = textIn(root, change.file);
  const after = change.edit(before).trimEnd();
  if (before === undefined) return `Create ${change.file}:\n${indent(after)}`;
  const had = new Set(before.split('\n').map((line) => line.trim().replace(/,$/, '')));
  const added = after.split('\n').filter((line) => !had.has(line.trim().replace(/,$/, '')));
  return `Edit ${change.file}:\n${indent(added.map((line) => `+ ${line.trim()}`).join('\n'))}`;
}

export const planText = (root: string, { runner, sources, testsRoot, changes }: Plan): string =>
  section(
    `Found ${count(sources.length, 'source file')}, ${packageManagerOf(root)} and ${runner}. This will:`,
    [
      ...changes.map((change) => describeChange(root, change)),
      `Write and run tests in ${testsRoot}/ for the components that have none, with their cases in .snappify/`,
      "Run the project's ESLint, Biome or Prettier on them",
      ...(runner === 'vitest'
        ? [
            "If they are many, and pass on shared modules, give them a project of their own in Vitest's config",
          ]
        : []),
    ],
  ).join('\n');

/** Components that one remedy would mend are told together. */
function skippedLines({ skipped }: Guarded): string[] {
  return [...new Set(skipped.map(({ remedy }) => remedy))].map((remedy) =>
    [
      ...skipped
        .filter((entry) => entry.remedy === remedy)
        .map(({ source, component, reason }) => `${source}  ${component}: ${reason}`),
      indent(remedy),
    ].join('\n'),
  );
}

function coverageOf({ branches }: Guarded): string {
  if (!branches) return 'not measured, since nothing was tuned here';
  const { taken, total } = branches;
  if (total === 0) return '100%, since the tuned files have no branches';
  return `${Math.floor((100 * taken) / total)}% (${taken} of ${total} in the tuned files)`;
}

export function summaryOf({ root }: Job, plan: Plan, guarded: Guarded): string {
  const { components, cases, interactions, seconds, testFiles, skipped, notices, errors } = guarded;
  const { partlyGuarded: partly } = guarded;
  const exec = execCommand(root);
  const changed = plan.changes.flatMap((change) =>
    change.kind === 'run' ? ['package.json', 'the lockfile'] : change.file,
  );
  return [
    ...section('Notices:', notices),
    ...section('Findings: likely bugs in your code.', guarded.findings.map(describeFinding)),
    ...partlySection(partly.map((each) => describeGap(each.source, each.component, each))),
    ...section(
      'Skipped. Once one is mended, take it off "skip" in the config and run init again:',
      skippedLines(guarded),
    ),
    ...section('Failed:', errors),
    `Guarded: ${count(components - partly.length, 'component')}${partly.length > 0 ? `, and ${partly.length} partly` : ''}, by ${count(cases, 'case')}${interactions > 0 ? ` and ${count(interactions, 'interaction')}` : ''} in ${count(testFiles, 'test file')}${skipped.length > 0 ? `; ${skipped.length} skipped` : ''}.`,
    `Branch coverage: ${coverageOf(guarded)}.`,
    ...timeLines(
      'It',
      Object.entries(seconds?.tuning ?? {}).map(([key, own]) => [key.split('#')[1]!, own]),
      seconds?.total,
    ),
    `Commit: ${[...new Set([`${plan.testsRoot}/`, '.snappify/', ...changed, ...(guarded.edited ?? [])])].join(', ')}`,
    `After an edit: ${exec} snappify update`,
    `In CI: ${exec} snappify --check --strict --run`,
  ].join('\n');
}
