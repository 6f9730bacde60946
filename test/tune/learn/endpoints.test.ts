import { expect, test } from 'vitest';
import { APP_LIBRARIES } from '../../support/app-libraries.ts';
import { createProject } from '../../support/project.ts';
import { vitestConfig } from '../../support/suites.ts';

test('endpoints with a capital, infinite ones and untyped stores get their data', async () => {
  const project = createProject(
    {
      'jest.config.cjs': null,
      'package.json': JSON.stringify({
        type: 'module',
        dependencies: APP_LIBRARIES,
        devDependencies: { vitest: '*' },
      }),
      'vitest.config.js': vitestConfig(),
      'src/api.ts': `import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
        export const api = createApi({ baseQuery: fetchBaseQuery({ baseUrl: '/api' }), endpoints: (build) => ({
          GetShop: build.query<{ town: string }, void>({ query: () => 'shop' }),
          posts: build.infiniteQuery<{ title: string }[], void, number>({
            infiniteQueryOptions: { initialPageParam: 0, getNextPageParam: () => undefined }, query: () => 'posts' }),
        }) });
        export const { useGetShopQuery, usePostsInfiniteQuery } = api;`,
      'src/stores.js': `import { create } from 'zustand';
        export const useTray = create(() => Object.fromEntries([['files', []]]));`,
      'src/Cart.jsx': `import { useSelector } from 'react-redux';
        import { useTray } from './stores';
        export function Cart() {
          const state = useSelector((all) => [all][0]);
          const { files } = [useTray][0]();
          return state.cart ? <p>Buyer {state.cart.buyer}{files.map((file) => <i key={file.id}>File {file.name}</i>)}</p> : <hr />;
        }`,
      'src/Me.jsx': `import { useQuery } from '@tanstack/react-query';
        export const Me = () => <b>Signed in as {useQuery({ queryKey: ['me'] }).data.name}</b>;`,
      'src/Shop.tsx': `import { useGetShopQuery, usePostsInfiniteQuery } from './api';
        export function Shop() { const { data } = useGetShopQuery(); return data ? <h1>In {data.town}</h1> : <progress />; }
        export function Posts() {
          const { data } = usePostsInfiniteQuery();
          return data ? <ul>{data.pages.map((page) => page.map((post) => <li key={post.title}>Post {post.title}</li>))}</ul> : <progress />;
        }`,
    },
    { dependencies: APP_LIBRARIES },
  );
  const { status, output } = await project.snappify([
    'src/Shop.tsx',
    'src/Cart.jsx',
    'src/Me.jsx',
    '--tune',
    '--run',
  ]);
  expect(status, output).toBe(0);
  const stored = project.read('tests/__snapshots__/Shop.test.tsx.snap');
  expect(project.read('tests/__snapshots__/Cart.test.jsx.snap')).toMatch(
    /Buyer buyer[^]*File file name/,
  );
  expect(project.read('tests/__snapshots__/Me.test.jsx.snap')).toContain('Signed in as me name');
  expect(stored).toContain('In town');
  expect(stored).toMatch(/Post \S*\s?title/);
}, 600_000);
