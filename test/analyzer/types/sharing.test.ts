import { expect, test } from 'vitest';
import { Analyzer } from '../../../src/analyzer/analyzer.ts';
import { ReadingWindow } from '../../../src/analyzer/compiler/reading-window.ts';
import { analyze, propsOf } from '../../support/analyze.ts';

const FILES = {
  'src/base.ts': `export interface Base { link?: Pick<HTMLAnchorElement, 'href'> & Partial<Pick<HTMLAnchorElement, 'rel' | 'type'>> }`,
  'src/a.tsx': `import type { Base } from './base'; export const A = ({ link }: Base) => <i>{link?.rel}</i>;`,
  'src/b.tsx': `import type { Base } from './base'; export const B = ({ link }: Base) => <i>{link?.type}</i>;`,
  'src/broken.tsx': `export const Broken = () => <i>;`,
  'src/endless.tsx': `type Chain<T> = () => Chain<T[]> | Chain<[T]>;
    export const Endless = (p: { next?: Chain<string> }) => <i {...p} />;`,
  'src/lost.tsx': `import type { Gone } from './gone'; export interface Props { gone: Gone }
    export const One = (p: Props) => <i {...p} />; export const Two = (p: Props) => <b {...p} />;`,
  'src/styled.tsx': `import type { CSSProperties } from 'react';
    export const Styled = (p: { all: Partial<CSSProperties>; some: Pick<CSSProperties, 'color'> }) => <i {...p} />;`,
};
const { project, results, component } = analyze(FILES);

test('a file read among others gives what it gives alone', () => {
  for (const [file, together] of Object.entries(results)) {
    const analyzer = new Analyzer(project.root);
    const { answer } = analyzer.answer('components', file);
    analyzer.close();
    expect(together).toEqual(answer);
  }
  expect(results['src/broken.tsx'].error).toBeDefined();
});

test('components that share a prop each get the members that they read, and its notices', () => {
  expect(propsOf(component('A'))).toEqual({ 'link?': '{ href: string; rel?: string }' });
  expect(propsOf(component('B'))).toEqual({ 'link?': '{ href: string; type?: string }' });
  for (const name of ['One', 'Two'])
    expect(component(name).notices).toEqual([expect.stringContaining('"gone" did not resolve')]);
});

test('a part of a style type is not given a member that it lacks', () => {
  const { all, some } = propsOf(component('Styled'));
  expect(all).toContain('margin');
  expect(some).not.toContain('margin');
});

test('files are read ahead only while they are asked about in order', () => {
  const files = new Set(Array.from({ length: 30 }, (_, index) => `${index}`));
  const sizesFor = (asked) => {
    const window = new ReadingWindow();
    return asked.map((file) => window.moveTo(file, files).length).filter(Boolean);
  };
  expect(sizesFor([...files])).toEqual([4, 16, 9]);
  expect(sizesFor(['3', '9', '20', 'unannounced', '21'])).toEqual([]);
});
