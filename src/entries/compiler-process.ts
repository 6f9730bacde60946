// The child process through which `snap()` reaches the compiler, which cannot load in a test's sandbox.
import fs from 'node:fs';
import { Reader } from '../generate/reader.ts';
import { asSnappifyError } from '../model/errors.ts';
import type { ChildReply, ChildRequest } from '../runtime/snap/ask.ts';

async function answer(request: ChildRequest): Promise<unknown> {
  if (request.kind === 'cases') {
    const { chooseCases } = await import('../fixtures/cases/choose-cases.ts');
    return chooseCases(request.component, request.settings);
  }
  if (request.kind === 'validators') {
    const { readValidators } = await import('../analyzer/prop-types/read-validators.ts');
    return readValidators(request.file, request.text);
  }
  const reader = new Reader(request.root);
  reader.tsconfig = request.tsconfig;
  try {
    if (request.kind !== 'calls') return reader.ask(request.kind, request.file);
    const answered = reader.ask('calls', request.file);
    const { calls, pool } = answered;
    const named = calls.flatMap(({ subject }) => subject ?? []);
    // These are asked for next, and the compiler is running now.
    for (const { file } of named.length === calls.length && calls.length > 0
      ? named
      : [...named, ...pool])
      if (file !== request.file) reader.ask('components', file);
    return answered;
  } finally {
    reader.close();
  }
}

async function reply(): Promise<ChildReply> {
  try {
    return { answer: await answer(JSON.parse(fs.readFileSync(0, 'utf8')) as ChildRequest) };
  } catch (error) {
    return { problem: asSnappifyError(error).problem };
  }
}

process.stdout.write(JSON.stringify(await reply()));
