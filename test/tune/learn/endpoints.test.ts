import { expect, test } from 'vitest';
import { APP_LIBRARIES } from '../../support/app-libraries.ts';
import { createProject } from '../../support/project.ts';
import { vitestConfig } from '../../support/suites.ts';

test('endpoints with a capital, and infinite ones, get their data', async () => {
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
      'src/Shop.tsx': `import { useGetShopQuery, usePostsInfiniteQuery } from './api';
        export function Shop() { const { data } = useGetShopQuery(); return data ? <h1>In {data.town}</h1> : <progress />; }
        export function Posts() {
          const { data } = usePostsInfiniteQuery();
          return data ? <ul>{data.pages.map((page) => page.map((post) => <li key={post.title}>Post {post.title}</li>))}</ul> : <progress />;
        }`,
    },
    { dependencies: APP_LIBRARIES },
  );
  const { status, output } = await project.snappify(['src/Shop.tsx', '--tune', '--run']);
  expect(status, output).toBe(0);
  const stored = project.read('tests/__snapshots__/Shop.test.tsx.snap');
  expect(stored).toContain('In town');
  expect(stored).toMatch(/Post \S*\s?title/);
}, 600_000);
