// Internal: Jest is given this by its path.
export { JestReporter as default } from '../runners/jest/reporter.ts';
