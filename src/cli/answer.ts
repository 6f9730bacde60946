// The child process through which `snap()` reaches the compiler, which cannot load in a test's sandbox.
import fs from 'node:fs';
import { chooseCases } from '../fixtures/choose-cases.ts';
import { SnappifyError } from '../model/errors.ts';
import type { Reply, Request } from '../runtime/snap/ask.ts';
import { Reader } from './reader.ts';

function answer(request: Request): unknown {
  if (request.kind === 'cases') return chooseCases(request.component, request.settings);
  const reader = new Reader(request.root);
  reader.tsconfig = request.tsconfig;
  try {
    if (request.kind !== 'calls') return reader.ask(request.kind, request.file);
    const calls = reader.ask('calls', request.file);
    // These are asked for next, and the compiler is running now.
    for (const { subject } of calls.calls)
      if (subject && subject.file !== request.file) reader.ask('components', subject.file);
    return calls;
  } finally {
    reader.close();
  }
}

function reply(): Reply {
  try {
    return { answer: answer(JSON.parse(fs.readFileSync(0, 'utf8')) as Request) };
  } catch (error) {
    if (error instanceof SnappifyError) return { problem: error.problem };
    throw error;
  }
}

process.stdout.write(JSON.stringify(reply()));
