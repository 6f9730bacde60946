// The child process through which `snap()` reaches the compiler, which cannot load in a test's sandbox.
import fs from 'node:fs';
import { readCallsAhead } from '../generate/calls-ahead.ts';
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
    return readCallsAhead(reader, request.root, request.file);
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
