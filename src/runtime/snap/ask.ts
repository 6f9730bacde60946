import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { ChoiceSettings } from '../../fixtures/cases/update-cases.ts';
import type { Component } from '../../model/component.ts';
import { SnappifyError, type Problem } from '../../model/errors.ts';
import type { Question } from '../../model/requests.ts';

export type ChildRequest = { root: string } & (
  | Question
  | { kind: 'cases'; component: Component; settings: ChoiceSettings }
  | { kind: 'validators'; file: string; text: string }
);
export type ChildReply = { answer: unknown } | { problem: Problem };

/** Waits for a child process, since titles must be known at once. */
export function askChild(request: ChildRequest): unknown {
  const manifest = createRequire(path.join(request.root, 'index.js')).resolve(
    'snappify/package.json',
  );
  const script = path.join(path.dirname(manifest), 'dist/esm/entries/compiler-process.js');
  const child = spawnSync(process.execPath, [script], {
    input: JSON.stringify(request),
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    // The runner's debugger and coverage settings are not meant for the child.
    env: {
      ...process.env,
      NODE_V8_COVERAGE: '',
      NODE_OPTIONS: (process.env.NODE_OPTIONS ?? '').replace(/--inspect\S*/g, ''),
    },
  });
  if (child.status !== 0) {
    throw new SnappifyError({
      file: 'file' in request ? request.file : undefined,
      cause: `The compiler's process failed: ${child.error?.message ?? (child.stderr.trim() || child.signal)}`,
      remedy: 'Run the test again.',
    });
  }
  const reply = JSON.parse(child.stdout) as ChildReply;
  if ('problem' in reply) throw new SnappifyError(reply.problem);
  return reply.answer;
}
