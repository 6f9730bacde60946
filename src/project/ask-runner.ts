import { UsageError } from '../model/errors.ts';
import { runCommand } from './run-tests.ts';
import { startCommand, type Command } from './runner-command.ts';
import { flagIn, type RunnerSetup } from './runner-setup.ts';
import { narrowedByScript, type TestScope } from './test-scope.ts';

interface JestProject {
  roots: string[];
  testMatch: string[];
  testRegex: string[];
  testPathIgnorePatterns: string[];
  testEnvironment: string;
}

/** Vitest has no flag that prints its config. This starts no test and no global set-up. */
const VITEST_SCRIPT = `
import path from 'node:path';
const { createVitest } = await import('vitest/node');
const { projects } = await createVitest('test', JSON.parse(process.argv[1]));
const configs = projects.map(({ config }) => ({
  roots: [path.resolve(config.root, config.dir ?? '.')],
  globs: [...config.include, ...config.exclude.map((glob) => '!' + glob)],
  environment: config.browser?.enabled ? 'browser' : config.environment,
}));
process.stdout.write('\\n' + JSON.stringify({ configs }, null, 2) + '\\n', () => process.exit());`;

function commandOf(root: string, setup: RunnerSetup): Command {
  const { runner, script, configFile: config, environment } = setup;
  const start = startCommand(root, setup, ['--watchAll=false', '--showConfig']);
  if (runner === 'jest') return start;
  const browser = /--browser(\.enabled)?(\s|=(?!false)|$)/.test(script)
    ? { enabled: true }
    : undefined;
  const options = {
    watch: false,
    config,
    browser,
    environment,
    project: flagIn(script, '--project'),
  };
  const args = ['--input-type=module', '--eval', VITEST_SCRIPT, JSON.stringify(options)];
  return { ...start, args, env: { NODE_ENV: 'test', VITEST: 'true', ...start.env } };
}

const fromJest = (project: JestProject): TestScope => ({
  roots: project.roots,
  globs: project.testMatch,
  patterns: project.testRegex,
  ignoredPatterns: project.testPathIgnorePatterns,
  environment: /jsdom|happy-dom/.exec(project.testEnvironment)?.[0],
});

/** The runner's own account of its config. This runs the config's code. */
export async function resolvedScopes(root: string, setup: RunnerSetup): Promise<TestScope[]> {
  let output = '';
  const passed = await runCommand(commandOf(root, setup), { output: (text) => (output += text) });
  const [json] = /^\{\r?\n {2}"configs"[^]*?^\}/m.exec(output) ?? [];
  if (!passed || json === undefined) {
    throw new UsageError({
      file: setup.configFile,
      cause: `${setup.runner} could not load its config:\n\n${output.trim().slice(-2000)}\n`,
      remedy: 'Mend that, then run again.',
    });
  }
  const { configs } = JSON.parse(json) as { configs: (JestProject & TestScope)[] };
  return narrowedByScript(setup.runner === 'jest' ? configs.map(fromJest) : configs, setup);
}
