import type { Runner } from '../project/runner-setup.ts';
import { jest } from './jest/jest.ts';
import type { TestRunner } from './runner.ts';
import { vitest } from './vitest/vitest.ts';

export const RUNNERS: Record<Runner, TestRunner> = { jest, vitest };
