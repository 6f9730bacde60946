import type { Need } from '../../model/component.ts';

const HOSTS: [RegExp, string[]][] = [
  [/^(thead|tbody|tfoot|caption|colgroup)$/, ['table']],
  [/^tr$/, ['table', 'tbody']],
  [/^t[dh]$/, ['table', 'tbody', 'tr']],
  [/^col$/, ['table', 'colgroup']],
  [/^(option|optgroup)$/, ['select']],
  [
    /^(g|path|circle|ellipse|rect|line|polyline|polygon|text|tspan|defs|use|mask|clipPath|pattern|marker|symbol|(linear|radial)Gradient|foreignObject)$/,
    ['svg'],
  ],
];

/** The host elements that a component must stand inside, given its outermost tag. */
export function hostsFor(rootTag: string | undefined): Need[] {
  const tags = HOSTS.find(([roots]) => roots.test(rootTag ?? ''))?.[1] ?? [];
  return tags.map((tag) => ({ id: tag, type: tag, props: {}, provides: [] }));
}
