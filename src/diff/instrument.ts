import path from 'node:path';
import { readText } from '../store/read-text.ts';
import { type MarkedSource, markSource } from '../tune/probe/mark-source.ts';
import { traceCalls, tracerOf } from './trace-calls.ts';

export interface Watched {
  /** The files that tuning needs marks in. */
  tuned: string[];
  /** The files in which each statement is marked. */
  edited: string[];
  /** The files whose calls are traced. They are the same on both sides. */
  traced: string[];
}

/** The texts that one side's runner gets in place of the sources. */
export function instrument(
  root: string,
  { tuned, edited, traced }: Watched,
): Map<string, MarkedSource> {
  const sources = new Map<string, MarkedSource>();
  for (const file of new Set([...tuned, ...edited, ...traced])) {
    const plain = /\.[jt]sx?$/.test(file) ? readText(path.join(root, file)) : undefined;
    if (plain === undefined) continue;
    const text = traced.includes(file) ? traceCalls(file, plain) : undefined;
    const statements = edited.includes(file);
    const marked =
      statements || tuned.includes(file)
        ? markSource(file, text ?? plain, { statements })
        : text && { text: `/* eslint-disable */ // @ts-nocheck\n${text}`, marks: [] };
    if (marked) sources.set(file, { ...marked, text: `${marked.text}\n${tracerOf(file)}` });
  }
  return sources;
}
