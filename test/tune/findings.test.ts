import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { vitestConfig } from '../support/suites.ts';

const FILES = {
  'src/First.tsx': `const headOf = (list: string[]) =>
      JSON.parse(JSON.stringify(list))[0].trim();
    export const First = ({ rows }: { rows: string[] }) => <p>{headOf(rows)}</p>;`,
  'src/Given.tsx': `const upper = [(text?: string) => text!.toUpperCase()][0];
    export const Given = ({ text }: { text?: string }) => <b>{upper(text)}</b>;
    export const Page = ({ title }: { title: string }) => <Given text={title} />;`,
  'src/Strict.tsx': `export function Strict({ isOld }: { isOld?: boolean }) {
      if ([isOld][0]) throw new Error('No longer supported');
      return <hr />;
    }`,
  'src/News.jsx': `import { useEffect, useState } from 'react';
    function useNews() {
      const [state, setState] = useState({});
      useEffect(() => { fetch('/news').then((reply) => (reply.ok ? reply.json().then((news) => setState({ news })) : setState({ isBroken: true }))); }, []);
      return state;
    }
    export function News() {
      const { news } = useNews();
      if (!news) return <progress />;
      return <h1>{news.title}</h1>;
    }
    export function CarefulNews() {
      const { news, isBroken } = useNews();
      if (isBroken) return <p>Try later</p>;
      return news ? <h1>{news.title}</h1> : <progress />;
    }`,
  'src/Tools.tsx': `const Icon = () => <svg />;
    const Labelled = (props: { onClick(): void }) => <button aria-label="Help" {...props} />;
    export const Tools = ({ onUse, tip }: { onUse(tool: string): void; tip?: string }) => (
      <p>
        <button onClick={() => onUse('cut')}><Icon /></button>
        <button aria-label={tip} onClick={() => onUse('paste')}><Icon /></button>
        <Labelled onClick={() => onUse('help')} />
      </p>
    );`,
};

test.each([
  ['jest', {}],
  ['vitest', { 'vitest.config.mjs': vitestConfig() }],
])('under %s, findings are the faults of the project, each at its line', async (runner, files) => {
  const project = createProject({ ...FILES, ...files });
  const { status, output } = await project.snappify(['src', '--tune', `--runner=${runner}`]);
  expect(status, output).toBe(0);
  const findings = output.matchAll(/Finding at (\S+) {2}(\w+)\n.*\n +(.*)/g);
  expect(Array.from(findings, (parts) => parts.slice(1).join(' ')).sort()).toEqual([
    "src/First.tsx:2 First It throws: Cannot read properties of undefined (reading 'trim')",
    'src/News.jsx:9 News When the request fails, it goes on waiting for ever.',
    'src/Tools.tsx:5 Tools This control has no accessible name. Give it an aria-label.',
  ]);
  expect(output).toMatch(/Strict: these made-up values do not suit it.*\n.*isOld/);
});
