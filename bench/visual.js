import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { browserProgram } from '../dist/esm/visual/browser/launch.js';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const COMPONENTS = 20;
/** Each launch costs the same, so a sample gives the rate. */
const LAUNCHES = 20;

const CSS = `.notice { width: 320px; padding: 12px; border: 1px solid #888; border-radius: 6px; font: 14px sans-serif }
  .warning { background: #fe9 } .danger { background: #fbb } .large { font-size: 20px }`;

const componentText = (name) => `import './notice.css';
  interface Props {
    title: string;
    text?: string;
    tone?: 'info' | 'success' | 'warning' | 'danger';
    size?: 'small' | 'medium' | 'large';
    closable?: boolean;
    items?: string[];
  }
  export const ${name} = ({ title, text, tone, size, closable, items }: Props) => (
    <div className={['notice', tone, size].join(' ')}>
      <b>${name}: {title}</b> {closable && <button>Close</button>}
      <p>{text}</p>
      <ul>{items?.map((item) => <li key={item}>{item}</li>)}</ul>
    </div>
  );`;

function createProject() {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'snappify-bench-'));
  const app = path.join(root, 'app');
  fs.mkdirSync(path.join(app, 'src'), { recursive: true });
  fs.symlinkSync(path.join(checkout, 'node_modules'), path.join(root, 'node_modules'));
  fs.writeFileSync(path.join(app, 'package.json'), '{}');
  fs.writeFileSync(path.join(app, 'src/notice.css'), CSS);
  for (let index = 0; index < COMPONENTS; index++) {
    fs.writeFileSync(path.join(app, `src/Notice${index}.tsx`), componentText(`Notice${index}`));
  }
  return { root, app };
}

/** `work` resolves to how many pictures it took. */
async function measure(work) {
  const start = performance.now();
  const pictures = await work();
  return { pictures, rate: pictures / ((performance.now() - start) / 1000) };
}

/** The whole command, from reading the sources to writing the report. */
async function runSnappify(cwd, ...flags) {
  const args = [path.join(checkout, 'bin/snappify.js'), 'visual', 'src', '--json', ...flags];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd });
  return JSON.parse(stdout).results.length;
}

/** As jsdom-screenshot works, and given its markup for nothing. */
async function launchForEach() {
  const program = await browserProgram(checkout, process.env.SNAPPIFY_BROWSER);
  for (let index = 0; index < LAUNCHES; index++) {
    const browser = await program.launch(0);
    const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    await page.setContent(`<style>${CSS}</style><div class="notice"><b>Notice ${index}</b></div>`);
    await page.screenshot();
    await browser.close();
  }
  return LAUNCHES;
}

export async function benchVisual() {
  const { root, app } = createProject();
  try {
    const first = await measure(() => runSnappify(app, '--update'));
    const peer = await measure(launchForEach);
    const later = await measure(() => runSnappify(app));
    const line = (label, { pictures, rate }) =>
      `${label}: ${pictures} pictures, ${rate.toFixed(1)} a second, ${(rate / peer.rate).toFixed(1)} times the peer`;
    return [
      `a browser for each picture (the peer): ${peer.rate.toFixed(2)} a second, over ${LAUNCHES} in turn`,
      line('snappify visual, approving the first pictures', first),
      line('snappify visual, comparing', later),
    ];
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
