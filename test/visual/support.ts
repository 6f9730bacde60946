import { PNG } from 'pngjs';
import fs from 'node:fs';
import path from 'node:path';

export const configOf = (text: string) => ({
  'snappify.config.tsx': `import { defineConfig } from 'snappify';
    export default defineConfig(${text});`,
});

/** How many pixels of a picture have this color, such as `#ff0000`. */
export function pixelsIn(file: string, color: string) {
  const hex = PNG.sync.read(fs.readFileSync(file)).data.toString('hex');
  return hex.match(/.{8}/g)!.filter((pixel) => pixel === `${color.slice(1)}ff`).length;
}

/** Runs `snappify visual --json`, and gives each result its picture's size and colors. */
export async function visual(project, args: string[] = [], glob = 'src/**/*.tsx') {
  const { status, stdout, output } = await project.snappify(['visual', glob, '--json', ...args]);
  if (!stdout) throw new Error(output);
  const outcome = JSON.parse(stdout);
  const having = (wanted: string) =>
    outcome.results
      .filter((result) => result.status === wanted)
      .map(({ component, title, variant }) => `${component}: ${title}, ${variant}`);
  const of = (name: string, variant?: string) =>
    outcome.results.find(
      (result) =>
        [result.component, result.title].includes(name) &&
        result.variant === (variant ?? result.variant),
    );
  const pixels = (result, color: string) =>
    pixelsIn(path.join(path.dirname(outcome.report), result.images.after.file), color);
  return { ...outcome, status, having, of, pixels };
}
