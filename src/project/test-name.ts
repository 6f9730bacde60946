import path from 'node:path';
import { HEADER } from '../store/header.ts';
import { readText } from '../store/read-text.ts';
import { configText, findConfig } from './config-text.ts';

const MAX_SAMPLES = 20;

/** The word that a test file starts most of its tests with, if it has any. */
export function testNameIn(text: string): 'test' | 'it' | undefined {
  const words = Array.from(text.matchAll(/^\s*(test|it)(?:\.each)?\(/gm), ([, word]) => word);
  if (words.length === 0) return undefined;
  return words.filter((word) => word === 'it').length * 2 > words.length ? 'it' : 'test';
}

/** `test` or `it`: as the project's linter demands, or else as its own tests have it. */
export function testNameOf(root: string, files: string[]): 'test' | 'it' {
  const lintConfig = findConfig(root, ['eslint.config', '.eslintrc']);
  const [rule] =
    /consistent-test-it["']\s*:\s*(\[[^\]]*|\S*)/
      .exec(lintConfig ? configText(lintConfig) : '')
      ?.slice(1) ?? [];
  if (rule && !rule.includes('off'))
    return /(withinDescribe|fn)["']?\s*:\s*["']test/.test(rule) ? 'test' : 'it';
  const texts: string[] = [];
  for (const file of files) {
    const text = texts.length < MAX_SAMPLES ? (readText(path.join(root, file)) ?? '') : '';
    // Playwright's tests have no `it`.
    if (text && !HEADER.test(text) && !text.includes('@playwright/test')) texts.push(text);
  }
  return testNameIn(texts.join('\n')) ?? 'test';
}
