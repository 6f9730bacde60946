import { UsageError } from '../model/errors.ts';
import { runCommand } from './run-command.ts';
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

/** What the project's script tells Vitest, as options of its API. */
export function vitestOptionsOf({ script, configFile: config, environment }: RunnerSetup): object {
  const isInBrowser = /--browser(\.enabled)?(\s|=(?!false)|$)/.test(script);
  return {
    watch: false,
    config,
    browser: isInBrowser ? { enabled: true } : undefined,
    environment,
    project: flagIn(script, '--project'),
    mode: flagIn(script, '--mode'),
  };
}

export function configCommandOf(root: string, setup: RunnerSetup): Command {
  const start = startCommand(root, setup, ['--watchAll=false', '--showConfig']);
  if (setup.runner === 'jest') return start;
  const args = [
    '--input-type=module',
    '--eval',
    VITEST_SCRIPT,
    JSON.stringify(vitestOptionsOf(setup)),
  ];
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
async function resolvedConfigs<Config>(root: string, setup: RunnerSetup): Promise<Config[]> {
  let output = '';
  const { passed } = await runCommand(configCommandOf(root, setup), {
    output: (text) => (output += text),
  });
  return configsIn(setup, { passed, output });
}

export function configsIn<Config>(
  setup: RunnerSetup,
  { passed, output }: { passed: boolean; output: string },
): Config[] {
  const [json] = /^\{\r?\n {2}"configs"[^]*?^\}/m.exec(output) ?? [];
  if (!passed || json === undefined) {
    throw new UsageError({
      file: setup.configFile,
      cause: `${setup.runner} could not load its config:\n\n${output.trim().slice(-2000)}\n`,
      remedy: 'Mend that, then run again.',
    });
  }
  return (JSON.parse(json) as { configs: Config[] }).configs;
}

export async function resolvedScopes(root: string, setup: RunnerSetup): Promise<TestScope[]> {
  const configs = await resolvedConfigs<JestProject & TestScope>(root, setup);
  return narrowedByScript(setup.runner === 'jest' ? configs.map(fromJest) : configs, setup);
}
