import type { Fault } from '../../fixtures/search/faults.ts';
import { count, printable } from '../terminal-text.ts';

/** With `--json` this is printed, so its fields are public. */
export interface FuzzReport {
  seed: number;
  files: FuzzedFile[];
}

export interface FuzzedFile {
  source: string;
  components: {
    name: string;
    line: number;
    renders: number;
    findings: { kind: Fault['kind']; jsx: string; message: string }[];
  }[];
  leftOut: { name: string; reason: string }[];
  error?: string;
}

const VERBS = { crash: 'It crashes:', warning: 'It warns:', output: 'It prints' };

export function summaryOf({ seed, files }: FuzzReport): string {
  const findings = files.flatMap(({ source, components }) =>
    components.flatMap(({ name, line, findings: own }) =>
      own.map(
        ({ kind, jsx, message }) =>
          `${source}:${line}  ${name}\n  ${jsx}\n  ${VERBS[kind]} ${message}`,
      ),
    ),
  );
  const leftOut = files.flatMap(({ source, leftOut: own }) =>
    own.map(({ name, reason }) => `${source}: ${name} is left out: ${reason}.`),
  );
  const errors = files.flatMap(({ error }) => error ?? []);
  const components = files.flatMap((file) => file.components);
  const renders = components.reduce((sum, component) => sum + component.renders, 0);
  const totals = [
    `${count(components.length, 'component')}, ${count(renders, 'render')}: ${count(findings.length, 'finding')}`,
    errors.length > 0 ? `, ${count(errors.length, 'file')} failed` : '',
    `. Repeat this search with --seed=${seed}`,
  ];
  return printable(
    [...findings, ...errors, leftOut.join('\n'), totals.join('')].filter(Boolean).join('\n\n'),
  );
}
