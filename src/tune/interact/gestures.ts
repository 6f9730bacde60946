import type { Gestures } from '../messages.ts';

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
function keysNamedIn(source: string): string[] {
  if (!/key(down|up|press|code)|\.key\b|\.which\b|hotkey/i.test(source)) return [];
  const held = /ctrlKey|metaKey/.test(source) ? 'Control+' : '';
  const others = Array.from(
    source.matchAll(/\.key(?:\.toLowerCase\(\))? ===? ["']([^\s"'\\]|F\d)["']/g),
    ([, key]) => held + key!,
  );
  const named = [...Object.keys(SIGNS).filter((key) => SIGNS[key]!.test(source)), ...others];
  return [...new Set(named.length > 0 ? named : ['Enter'])];
}

/** By a step's action or event. A package's own handlers for these show little of the component. */
const EVENT_SIGNS: Record<string, RegExp> = {
  hover: /(mouse|pointer)(enter|over|move)|hover(ed)?\b(?!:)/i,
  unhover: /(mouse|pointer)(leave|out)|hover(ed)?\b(?!:)/i,
  dblClick: /(dbl|double)click/i,
  focusIn: /onFocus|focusin|["']focus["']|focused/i,
  focusOut: /onBlur|focusout|["']blur["']|touched/i,
  error: /onError|["']error["'],|fallback/i,
  load: /onLoad|["']load["']/i,
  contextMenu: /context-?menu/i,
  scroll: /onScroll|["']scroll["']/i,
  wheel: /wheel/i,
  touchStart: /touchstart/i,
  touchEnd: /touchend/i,
  dragStart: /dragstart/i,
  dragOver: /dragover/i,
  dragLeave: /dragleave/i,
  drop: /onDrop\b|["']drop["']/i,
  paste: /paste/i,
  transitionEnd: /transitionend/i,
  animationEnd: /animationend/i,
  ended: /onEnded|["']ended["']/i,
};

/** Such as `password.length < 8` or `Number(age) > 120`. */
const COMPARISON = /(\w{2,})(?:\.trim\(\))?(\??\.length)?\)? ([<>]=?) (\d+)\b(?!\.)/g;

const comparisonsIn = (source: string): Gestures['comparisons'] =>
  Array.from(source.matchAll(COMPARISON), ([, name, length, operator, digits]) => ({
    name: name!.toLowerCase(),
    isLength: length !== undefined,
    below: Number(digits) - Number(operator === '<' || operator === '>='),
  }));

function fileIn(source: string): Gestures['file'] {
  if (!/files\b|FileReader|dropzone/i.test(source)) return undefined;
  if (!/readAsText|\.text\(\)/.test(source)) return 'any';
  return source.includes('JSON.parse') ? 'json' : 'text';
}

export const gesturesNamedIn = (source: string): Gestures => ({
  keys: keysNamedIn(source),
  events: Object.keys(EVENT_SIGNS).filter((event) => EVENT_SIGNS[event]!.test(source)),
  comparisons: comparisonsIn(source),
  file: fileIn(source),
  catches: /\bcatch\b/.test(source),
  handlers: source.match(/\son[A-Z]\w*=\{/g)?.length ?? 0,
});
