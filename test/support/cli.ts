import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const GLOB = 'src/**/*.tsx';

export const component = (name: string, props = 'label: string', head = '') =>
  `${head}\nexport const ${name} = (props: { ${props} }) => <p>{JSON.stringify(props)}</p>;\n`;

/** Runs the main job, and gives its report with each file's entry by source. */
export async function reportOf(project, args = [GLOB], status = 0) {
  const result = await project.snappify([...args, '--json']);
  expect(result.status, result.output).toBe(status);
  const report = JSON.parse(result.stdout);
  return { ...report, of: Object.fromEntries(report.files.map((file) => [file.source, file])) };
}

export const statusesOf = ({ files }) =>
  Object.fromEntries(files.map(({ source, status }) => [source, status]));

/** The text of every file in these folders. */
export const contentsOf = (project, folders = ['tests', '.snappify']) =>
  Object.fromEntries(
    folders
      .filter(project.exists)
      .flatMap((folder) =>
        fs
          .readdirSync(project.at(folder), { recursive: true, encoding: 'utf8' })
          .map((name) => path.posix.join(folder, name)),
      )
      .filter((file) => fs.statSync(project.at(file), { throwIfNoEntry: false })?.isFile())
      .map((file) => [file, project.read(file)]),
  );

export function forget(project) {
  for (const name of ['tests', '.snappify', 'node_modules/.cache'])
    fs.rmSync(project.at(name), { recursive: true, force: true });
}

/** Starts the CLI without waiting for it. It lasts for one test at most. */
export function start(project, args: string[], options = {}) {
  const cli = project.at('node_modules/snappify/bin/snappify.js');
  const child = spawn(process.execPath, [cli, ...args], { cwd: project.root, ...options });
  const running = {
    child,
    stdout: '',
    stderr: '',
    ended: new Promise((resolve) => child.on('close', resolve)),
    /** The ids of the processes that it has started. */
    children: () =>
      processes()
        .filter(({ parent }) => parent === child.pid)
        .map(({ pid }) => pid),
  };
  child.stdout.setEncoding('utf8').on('data', (text) => (running.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (running.stderr += text));
  onTestFinished(() => void child.kill('SIGKILL'));
  return running;
}

const processes = () =>
  execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => state && !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));

export const stillRunning = (ids: number[]) => processes().filter(({ pid }) => ids.includes(pid));

export const soon = <Value>(read: () => Value) =>
  expect.poll(read, { timeout: 60_000, interval: 20 });
