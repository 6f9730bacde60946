import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { storybook } from '../support/storybook.ts';
import { configOf, visual } from './support.ts';

const box = (color, size = 10) =>
  `<div style={{ width: ${size}, height: ${size}, background: ${color} }} />`;

test('three runs in a row differ in no pixel', async () => {
  const project = createProject({
    ...configOf(`{
      components: { Restless: { cases: { typed: {
        play: ({ screen, userEvent }) => userEvent.type(screen.getByRole('textbox'), 'text'),
        checks: { checkInnerText: { selector: 'time', expected: '1/15/2024, 12:00:00 PM' } },
      } } } },
      visual: { threshold: 0 },
    }`),
    'src/restless.css': `
      .spin { width: 40px; animation: spin 0.3s linear infinite }
      .fade { animation: fade 20s }
      @keyframes spin { to { rotate: 360deg } }
      @keyframes fade { from { opacity: 0 } }`,
    'src/Restless.tsx': `
      import { lazy, Suspense, useEffect, useState } from 'react';
      import './restless.css';
      const Late = lazy(() => import('./late.ts'));
      const atLoad = Math.random() + Date.now();
      export function Restless() {
        const [ticks, setTicks] = useState(0);
        const [frame, setFrame] = useState(0);
        useEffect(() => {
          const timer = setInterval(() => setTicks((count) => count + 1), 2000);
          let id = requestAnimationFrame(function step() {
            if (performance.now() % 1000 < 300) id = requestAnimationFrame(step);
            setFrame(performance.now());
          });
          return () => (clearInterval(timer), cancelAnimationFrame(id));
        }, []);
        const [made] = useState(() => [new Date().toLocaleString(), Math.random(), crypto.randomUUID()]);
        return <>
          <time>{made[0]}</time> <p>{[...made, atLoad, ticks, frame, location.origin].join(' ')}</p>
          <input autoFocus /> <progress /> <p className="spin">spin</p> <p className="fade">fade</p>
          <svg height="20"><circle cy="10" r="8"><animate attributeName="cx" to="200" dur="1s" repeatCount="indefinite" /></circle></svg>
          <Suspense fallback="waiting"><Late /></Suspense>
        </>;
      }`,
    'src/late.ts': "export default () => 'late';",
  });
  const { results } = await visual(project, ['--update']);
  expect(results.map(({ error, status }) => error ?? status)).toEqual(['approved', 'approved']);
  for (const TZ of ['Asia/Tokyo', 'America/Lima']) {
    const { output } = await project.snappify(['visual', 'src/Restless.tsx'], { TZ });
    expect(output).toContain('Pictures: 2 same.');
  }
});

test('a picture has its surroundings, portals, styles, files and replies', async () => {
  const project = createProject({
    ...configOf(`{
      wrapper: ({ children }) => <div className="themed">{children}</div>,
      components: { Toggle: { cases: { clicked: { async play({ screen, userEvent, expect, props }) {
        await userEvent.click(screen.getByRole('button'));
        await screen.findByText('on');
        expect(props.onChange).toHaveBeenCalledTimes(1);
      } } } } },
      visual: {
        colorSchemes: ['light', 'dark'],
        deviceScaleFactor: 2,
        stylesheets: ['src/global.css'],
        serve: ['assets'],
        masks: ['.private'],
        replies: { '/api/*': { json: { color: '#0000ff' } } },
      },
    }`),
    'tsconfig.json': JSON.stringify({
      compilerOptions: { jsx: 'preserve', allowJs: true, paths: { '@/*': ['./src/*'] } },
    }),
    'assets/logo.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"><rect width="10" height="10" fill="#00ffff"/></svg>`,
    'src/global.css': `.themed { color: #ff0000 }
      @media (prefers-color-scheme: dark) { .themed { color: #00ff00 } }`,
    'src/swatch.js': `export const Swatch = () => ${box("process.env.COLOR ?? 'currentColor'")};`,
    'src/all.tsx': `
      import { useEffect, useState } from 'react';
      import { createPortal } from 'react-dom';
      import { Swatch } from '@/swatch';
      export const Themed = () => <Swatch />;
      export const Logo = () => <img src="/logo.svg" loading="lazy" />;
      export const Masked = () => <div className="private">${box("'#ff0000'")}</div>;
      export const Tall = () => <div style={{ paddingTop: 900 }}>${box("'#ff0000'")}</div>;
      export const Dialog = () =>
        createPortal(<div style={{ position: 'fixed', left: 300, top: 200 }}>${box("'#ff0000'")}</div>, document.body);
      export function Fetched() {
        const [color, setColor] = useState('');
        useEffect(() => void fetch('/api/color?v=1').then((reply) => reply.json()).then((json) => setColor(json.color)), []);
        return ${box('color')};
      }
      export function Toggle({ onChange }: { onChange: () => void }) {
        const [on, setOn] = useState(false);
        const turnOn = () => (onChange(), setTimeout(() => setOn(true), 100));
        return <><button onClick={turnOn}>{on ? 'on' : 'off'}</button><p />{on && ${box("'#ff0000'")}}</>;
      }`,
  });
  const { status, of, pixels, having, failures } = await visual(project, ['--update']);
  expect([...failures, ...having('failed')]).toEqual([]);
  expect(status).toBe(0);
  expect(pixels(of('Themed', 'desktop@2x'), '#ff0000')).toBe(400);
  expect(pixels(of('Themed', 'desktop.dark@2x'), '#00ff00')).toBe(400);
  expect(pixels(of('Logo'), '#00ffff')).toBe(400);
  expect(pixels(of('Fetched'), '#0000ff')).toBe(400);
  expect(pixels(of('Masked'), '#ff0000')).toBe(0);
  for (const name of ['Tall', 'Dialog', 'clicked']) {
    expect(pixels(of(name), '#ff0000'), name).toBe(400);
  }
});

test(
  'stories are photographed with their preview, loaders and play, cropped to a selector',
  { tags: 'wide' },
  async () => {
    const project = createProject(
      {
        ...configOf("{ visual: { targetSelector: '.target' } }"),
        '.storybook/preview.tsx': `export default {
        decorators: [(Story) => <div className="target" style={{ width: 30, color: '#00ff00' }}><Story /></div>],
      };`,
        'src/Box.stories.tsx': `
        import { useState } from 'react';
        function Box({ color = 'currentColor' }) {
          const [shown, show] = useState(color);
          return <div role="img" onClick={() => show('#ff0000')}>${box('shown')}</div>;
        }
        export default { component: Box, excludeStories: ['data'] };
        export const data = [];
        export const Plain = {};
        export const Loaded = {
          loaders: [() => new Promise((resolve) => setTimeout(resolve, 50, { color: '#0000ff' }))],
          render: (_, { loaded }) => <Box color={loaded.color} />,
        };
        export const Clicked = { play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('img')) };
        export const Wrong = { play() { throw new Error('not as planned'); } };
        export const Off = { parameters: { snappify: { disable: true } } };`,
      },
      storybook(),
    );
    const { results, failures, of, pixels } = await visual(
      project,
      ['--update'],
      'src/*.stories.tsx',
    );
    expect(failures).toEqual([]);
    expect(Object.fromEntries(results.map(({ title, error }) => [title, error ?? null]))).toEqual({
      Plain: null,
      Loaded: null,
      Clicked: null,
      Wrong: 'Its play failed: not as planned',
    });
    expect(of('Plain').images.after).toMatchObject({ width: 30, height: 10 });
    expect(pixels(of('Plain'), '#00ff00')).toBe(100);
    expect(pixels(of('Loaded'), '#0000ff')).toBe(100);
    expect(pixels(of('Clicked'), '#ff0000')).toBe(100);
  },
);
