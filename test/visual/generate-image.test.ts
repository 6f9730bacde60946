import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';

const green = new PNG({ width: 20, height: 20 });
green.data.fill(Buffer.from([0, 128, 0, 255]));

// The same tests run under both runners. `runner` is `jest` or `vi`.
const TESTS = `
import { PNG } from 'pngjs';
import { generateImage, setDefaultOptions } from 'snappify/visual';

const look = async (options) => {
  const { width, height, data } = PNG.sync.read(await generateImage(options));
  return { width, height, color: [...data.subarray(0, 3)] };
};
const show = (html) => (document.body.innerHTML = html);
const box = { targetSelector: '#box' };
afterEach(() => {
  document.head.innerHTML = '';
  setDefaultOptions({});
  runner.useRealTimers();
  runner.restoreAllMocks();
});

test('follows media queries, defaults and rules added through the CSSOM', async () => {
  runner.useFakeTimers();
  show('<div id="box"></div>');
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = '#box { width: 30px; height: 20px; background: red }';
  style.sheet.insertRule('@media (max-width: 400px) { #box { background: blue } }', 1);
  expect(await look()).toMatchObject({ width: 800, height: 600 });
  expect(await look(box)).toEqual({ width: 30, height: 20, color: [255, 0, 0] });
  setDefaultOptions({ viewport: { width: 320, height: 200, deviceScaleFactor: 2 } });
  expect(await look(box)).toEqual({ width: 60, height: 40, color: [0, 0, 255] });
});

test('shows live form state as markup with that state would', async () => {
  const form = (text, checked, selected) => \`<input value="\${text}"><input type="checkbox" \${checked}>
    <textarea>\${text}</textarea><select><option>a</option><option \${selected}>b</option></select>\`;
  show(form('typed', 'checked', 'selected'));
  const written = await generateImage();
  show(form('', '', ''));
  expect((await generateImage()).equals(written)).toBe(false);
  const [input, checkbox, textarea, select] = document.body.children;
  input.value = textarea.value = 'typed';
  checkbox.checked = true;
  select.value = 'b';
  expect((await generateImage()).equals(written)).toBe(true);
});

test('serves folders, asks intercept, and lists what was refused', async () => {
  const warn = runner.spyOn(console, 'warn').mockImplementation(() => {});
  show('<img id="box" src="/green.png" loading="lazy"><img src="/absent.png">');
  expect(await look({ ...box, serve: ['assets'] })).toEqual({ width: 20, height: 20, color: [0, 128, 0] });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Found no /absent.png')]]);

  show('<link rel="stylesheet" href="/theme.css"><div id="box">text</div>');
  const body = '#box { background: lime }';
  const intercept = (request) => request.respond({ contentType: 'text/css', body });
  expect((await look({ ...box, intercept })).color).toEqual([0, 255, 0]);
  const broken = () => { throw new Error('no reply for that'); };
  await expect(generateImage({ intercept: broken })).rejects.toThrow('no reply for that');
});

test('explains bad options, and still works afterwards', async () => {
  show('<p>text</p>');
  await expect(generateImage(box)).rejects.toThrow('#box matches nothing visible');
  await expect(generateImage({ viewPort: {} })).rejects.toThrow('no option named viewPort');
  await expect(generateImage({ serve: ['..'] })).rejects.toThrow('outside the project');
  await expect(generateImage({ launch: { executablePath: 'absent' } })).rejects.toThrow('no browser at absent');
  const log = runner.spyOn(console, 'log').mockImplementation(() => {});
  const screenshot = { clip: { x: 0, y: 0, width: 5, height: 6 } };
  const pair = await Promise.all([look({ screenshot, debug: true }), look()]);
  expect(pair).toMatchObject([{ width: 5, height: 6 }, { width: 800 }]);
  expect(log.mock.calls).toEqual([[expect.stringContaining('<p>text</p>')]]);
});`;

const imageSnapshotTest = (color) => `
  import { toMatchImageSnapshot } from 'jest-image-snapshot';
  import { generateImage } from 'snappify/visual';
  expect.extend({ toMatchImageSnapshot });
  test('picture', async () => {
    document.body.innerHTML = '<h1 style="color: ${color}">Title</h1>';
    expect(await generateImage()).toMatchImageSnapshot();
  });`;

test('generateImage works under Jest, with jest-image-snapshot', async () => {
  const project = createProject({
    'assets/green.png': PNG.sync.write(green),
    'image.test.js': `const runner = jest; ${TESTS}`,
    'stored.test.js': imageSnapshotTest('red'),
  });
  const first = await project.jest(['--testTimeout=60000']);
  expect(first.output).toContain('5 passed, 5 total');
  expect(first.output).not.toContain('did not exit');

  project.write('stored.test.js', imageSnapshotTest('blue'));
  const second = await project.jest(['--testTimeout=60000', 'stored']);
  expect(second.output).toContain('different from snapshot');
});

test('generateImage works under Vitest', { tags: 'wide' }, async () => {
  const project = createProject({
    'assets/green.png': PNG.sync.write(green),
    'image.test.js': `const runner = vi; ${TESTS}`,
  });
  const { output, status } = await project.vitest([
    '--globals',
    '--environment=jsdom',
    '--testTimeout=60000',
  ]);
  expect(output).toContain('4 passed (4)');
  expect(status).toBe(0);
});
