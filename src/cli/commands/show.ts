import { Command } from 'commander';
import { diffArrays } from 'diff';
import type { Job, SharedFlags } from '../../generate/job.ts';
import { indent } from '../../model/support/text.ts';
import type { ShowFlags, Shown } from '../../show/show.ts';
import { briefly } from '../../tune/print-example.ts';
import { print } from '../print/terminal-text.ts';
import { runJob } from '../run-job.ts';

const MAX_LINES = { first: 80, other: 14 };

const cut = (lines: string[], most: number): string[] =>
  lines.length > most
    ? [...lines.slice(0, most), `and ${lines.length - most} more lines, which --case shows`]
    : lines;

function differenceOf(first: string[], lines: string[]): string[] {
  const changes = diffArrays(first, lines).flatMap(({ added, removed, value }) =>
    added || removed ? value.map((line) => `${added ? '+' : '-'} ${line.trim()}`) : [],
  );
  if (changes.length === 0) return ['(the same roles and texts)'];
  return changes.length > lines.length + 1 ? lines : changes;
}

function textOf({ source, component, states }: Shown): string {
  const [first] = states;
  const blocks = states.map((state) => {
    const { title, lines, isInteraction, warnings, error, pictures = [] } = state;
    const whole = state === first || first!.error !== undefined;
    const body = whole || isInteraction ? lines : differenceOf(first!.lines, lines);
    const drawn = states.length === 1 ? body : cut(body, whole ? MAX_LINES.first : MAX_LINES.other);
    const told =
      error === undefined
        ? drawn.length > 0
          ? drawn
          : ['(nothing)']
        : [`It throws: ${briefly(error)}`];
    return [
      title,
      ...[
        ...told,
        ...warnings.map((warning) => `Warning: ${warning}`),
        ...pictures.map((file) => `Picture: ${file}`),
      ].map(indent),
    ].join('\n');
  });
  return [`${component}  ${source}`, ...blocks.map(indent)].join('\n');
}

async function runShow(job: Job, files: string[], flags: ShowFlags & SharedFlags): Promise<number> {
  const components = await (await import('../../show/show.ts')).show(job, files, flags);
  print(flags, { components }, () => components.map(textOf).join('\n\n'));
  return components.some(({ states }) => states.some(({ error }) => error !== undefined)) ? 1 : 0;
}

export function showCommand(): Command {
  return new Command('show')
    .description('print what a component draws in each of its states')
    .argument('<files...>', 'component files')
    .option('--case <title>', 'only this state, in full')
    .option('--props <json>', 'lay these props over the first state, or over that of --case')
    .option('--html', 'markup in place of roles and texts')
    .option('--picture', 'also photograph each state in a browser, and print where the files are')
    .action(runJob(runShow));
}
