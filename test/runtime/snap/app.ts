import fs from 'node:fs';
import path from 'node:path';
import { COMPILER_OPTIONS } from '../../support/project.ts';

/** A small shop, with an enum, a context, a compound component, HOCs and a barrel. */
export const APP = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      ...COMPILER_OPTIONS,
      // With it, ts-jest would want a rootDir.
      allowJs: false,
      isolatedModules: true,
      esModuleInterop: true,
      types: ['jest', 'node'],
      paths: { '@/*': ['./src/*'] },
    },
  }),
  'src/types.ts': `
    export type Email = string;
    export enum Size { Small = 'small', Large = 'large' }
    export interface User { name: string; email: Email; role: 'admin' | 'guest' }`,
  'src/Button.tsx': `
    import { Size } from './types';
    export default function Button({ label, size = Size.Small }: { label: string; size?: Size }) {
      return <button className={size}>{label}</button>;
    }`,
  'src/currency.tsx': `
    import { createContext, useContext } from 'react';
    export const Currency = createContext<{ symbol: string } | null>(null);
    export function useSymbol() {
      const currency = useContext(Currency);
      if (!currency) throw new Error('no currency');
      return currency.symbol;
    }`,
  'src/Price.tsx': `
    import { memo } from 'react';
    import { useSymbol } from './currency';
    export const Price = memo(({ amount }: { amount: number }) => <b>{useSymbol()}{amount}</b>);`,
  'src/Card.tsx': `
    import type { User } from './types';
    export function Card({ owner }: { owner: User }) {
      return <p title={owner.email}>{owner.name} {owner.role}</p>;
    }
    Card.Header = ({ title }: { title: string }) => <h1>{title}</h1>;`,
  'src/Badge.tsx': `
    import type { ComponentType } from 'react';
    export const withBox = <P extends object>(Inner: ComponentType<P>) => (props: P) => <div><Inner {...props} /></div>;
    export const Badge = withBox(({ count }: { count: number }) => <i>{count}</i>);`,
  'src/index.ts': `
    export { default as Button } from './Button';
    export * from './Card';
    export { Price } from './Price';
    export { Badge } from './Badge';`,
  'snappify.config.tsx': `
    import { defineConfig } from 'snappify';
    export default defineConfig({
      fixtures: { Email: 'first@example.test' },
      components: { Button: { cases: { save: { props: { label: 'Save' } } } } },
    });`,
};

/** The stored snapshots of a test file, or of all in a folder, in a form that both runners share. */
export function snapshotsOf(project: { at: (file: string) => string }, test: string) {
  const isFile = /\.[jt]sx?$/.test(test);
  const folder = project.at(path.join(isFile ? path.dirname(test) : test, '__snapshots__'));
  const names = isFile ? [`${path.basename(test)}.snap`] : fs.readdirSync(folder);
  const text = names.map((name) => fs.readFileSync(path.join(folder, name), 'utf8')).join('\n');
  return Object.fromEntries(
    [...text.matchAll(/^exports\[`(.*)`\] = `([^`]*)`;$/gm)].map(([, title, body]) => [
      title.replaceAll(' > ', ' '),
      body,
    ]),
  );
}

/** The same on one line each, without the fragment around them or the number after a title. */
export const outputsOf = (...args: Parameters<typeof snapshotsOf>) =>
  Object.fromEntries(
    Object.entries(snapshotsOf(...args)).map(([title, body]) => [
      title.replace(/ 1$/, ''),
      body
        .replace(/<\/?DocumentFragment>/g, '')
        .replace(/\s+/g, ' ')
        .replace(/ ?([<>]) ?/g, '$1'),
    ]),
  );
