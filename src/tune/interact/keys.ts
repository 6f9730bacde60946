const SIGNS: Record<string, RegExp> = {
  Enter: /\benter\b|\b13\b/i,
  Escape: /\besc(ape)?\b|\b27\b/i,
  ' ': /["'] ["']\s*[):]|\bspace(bar)?\b|\b32\b/i,
  Tab: /["'.]tab\b|(which|keyCode)\W+9\b/i,
  Backspace: /backspace/i,
  Delete: /["']Delete["']/,
  ArrowDown: /arrow_?down|\.down\b|\b40\b/i,
  ArrowUp: /arrow_?up|\.up\b|\b38\b/i,
  ArrowRight: /arrow_?right|codes\.right\b|\b39\b/i,
  ArrowLeft: /arrow_?left|codes\.left\b|\b37\b/i,
  Home: /["']Home["']|\.home\b/,
  End: /["']End["']|Codes\.end\b/,
  PageDown: /page_?down/i,
  PageUp: /page_?up/i,
};

/** The keys that a source names, if it listens to the keyboard at all. */
export function keysNamedIn(source: string): string[] {
  if (!/key(down|up|press|code)|\.key\b|\.which\b|hotkey/i.test(source)) return [];
  const held = /ctrlKey|metaKey/.test(source) ? 'Control+' : '';
  const others = Array.from(
    source.matchAll(/\.key(?:\.toLowerCase\(\))? ===? ["']([^\s"'\\]|F\d)["']/g),
    ([, key]) => held + key!,
  );
  const named = [...Object.keys(SIGNS).filter((key) => SIGNS[key]!.test(source)), ...others];
  return [...new Set(named.length > 0 ? named : ['Enter'])];
}
