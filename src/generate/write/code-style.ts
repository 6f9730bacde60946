import { findUp } from '../../model/support/paths.ts';
import { readText } from '../../store/read-text.ts';

/** The part of Prettier's options that a project's code shows. */
export interface CodeStyle {
  singleQuote?: boolean;
  semi?: boolean;
  useTabs?: boolean;
  tabWidth?: number;
  printWidth?: number;
}

/** How a source is written, for a project that has no Prettier config. Only Biome's config tells the width. */
export function styleOf(root: string, sample: string): CodeStyle {
  const text = readText(sample) ?? '';
  const [, quote, semicolon] = /^(?:import|\}) .*?(["'])[^"']+\1(;?)\s*$/m.exec(text) ?? [];
  const [, indent] = /[{(]\r?\n(\t| {2}| {4})\S/.exec(text) ?? [];
  const biome = findUp(root, 'biome.json', 'biome.jsonc');
  const [, width] = /"lineWidth"\s*:\s*(\d+)/.exec((biome && readText(biome)) ?? '') ?? [];
  return {
    ...(quote && { singleQuote: quote === "'", semi: semicolon === ';' }),
    ...(indent && (indent === '\t' ? { useTabs: true } : { tabWidth: indent.length })),
    ...(width && { printWidth: Number(width) }),
  };
}
