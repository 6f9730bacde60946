import { keyText } from '../model/support/text.ts';
import { adviceFor } from '../runtime/render/advice.ts';
import type { TunedFile } from '../tune/tune-file.ts';
import type { Failure } from './failures.ts';
import type { Skipped } from './set-aside.ts';

const MAX_REASON = 200;
export const TIMED_OUT = /Test timed out|Exceeded timeout/i;

/** The first whose signs are in the message of a file that does not load is given. */
const WHEN_UNLOADABLE = [
  {
    signs: /PostCSS/,
    remedy:
      "Vite refuses the PostCSS config. Add to Vitest's config: css: { postcss: { plugins: [] } }",
  },
  {
    signs: /unexpected token|outside a module|ES Module/i,
    remedy:
      "It imports something that the runner does not transform. Add that package to Jest's transformIgnorePatterns, or to Vitest's server.deps.inline.",
  },
  {
    signs: /Cannot find (module|package)|Failed to resolve|Could not locate/,
    remedy:
      "It imports something that the runner does not find. Install or generate that, or map or mock it in the runner's config.",
  },
  {
    signs: /environment variable|\benv\b/i,
    remedy:
      'It needs environment variables as it loads. Give them values for tests, such as in .env.test.',
  },
  {
    signs: /^/,
    remedy: "One of its imports fails in a test. Mock that module in the runner's setup file.",
  },
];

/** The line that says what happened, free of this machine's paths. */
function gistOf(root: string, message: string): string {
  const lines = message
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /\w/.test(line) && !line.startsWith('●'));
  const line =
    (lines[0]?.startsWith('Jest ') ? lines.find((each) => /^\w*Error:/.test(each)) : undefined) ??
    lines[0] ??
    'no message';
  // A message may be JSON, whose first line says nothing.
  const text = (/[[{]$/.test(line) ? lines.join(' ') : line)
    .replace(/^(Snappify)?Error: /, '')
    .replace(/^\S+ threw: /, '')
    .replaceAll(`${root}/`, '');
  return text.length > MAX_REASON ? `${text.slice(0, MAX_REASON)}...` : text;
}

/** Why a component gets no test, and what would mend that. */
export function explainFailure(
  root: string,
  { kind, message, difference, component = 'Name' }: Failure,
): { reason: string; remedy: string } {
  const gist = gistOf(root, message);
  if (kind !== 'load' && TIMED_OUT.test(message))
    return {
      reason: "Its test takes longer than the runner's limit.",
      remedy: "Raise testTimeout in the runner's config, or mock what is slow to draw.",
    };
  switch (kind) {
    case 'load':
      return {
        reason: `It does not load: ${gist}`,
        remedy: WHEN_UNLOADABLE.find(({ signs }) => signs.test(message))!.remedy,
      };
    case 'render':
      return { reason: `It throws: ${gist}`, remedy: adviceFor(gist, component) };
    case 'unsteady':
      return {
        reason: 'Its output differs from one run to the next.',
        // The reason is stored in the config, where no output belongs.
        remedy: [
          ...(difference
            ? [`It drew ${difference.map((line) => JSON.stringify(line)).join(', then ')}.`]
            : []),
          "Look for a random number or a time taken as a module loads, or for state that outlives a render. Fix that in the runner's setup file.",
          "The second run was in another time zone. If that is the difference, start the runner's config with: process.env.TZ = 'UTC';",
        ].join('\n'),
      };
    case 'types':
      return {
        reason: `Its test does not type-check: ${gist}`,
        remedy: 'Give that prop a value under "props" or "fixtures" in snappify.config.tsx.',
      };
  }
}

/** An untuned test fails at the first obstacle. Tuning may have got past that, and knows what then stopped it. */
export function withRootCause(skipped: Skipped, tuned: TunedFile | undefined): Skipped {
  const { component, reason } = skipped;
  const { cause, supplyLine } =
    tuned?.unrendered?.find((each) => each.component === component) ?? {};
  if (cause === undefined || !reason.startsWith('It throws')) return skipped;
  const supply = `Or give it what it asks for, under "components":\n  ${keyText(component)}: { supply: { ${supplyLine} } },`;
  return {
    ...skipped,
    reason: `It throws: ${cause}`,
    remedy: [adviceFor(cause, component), ...(supplyLine ? [supply] : [])].join('\n'),
  };
}
