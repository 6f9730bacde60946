import { count } from '../../model/support/text.ts';
import type { FuzzReport } from '../../tune/fuzz/fuzz.ts';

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
  return [...findings, ...errors, leftOut.join('\n'), totals.join('')].filter(Boolean).join('\n\n');
}
