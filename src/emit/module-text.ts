import path from 'node:path';
import type { Dialect } from '../model/component.ts';
import { BUILT_INS, importOf, type Reference } from '../model/value.ts';

export const isIdentifier = (name: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);

/** A string literal that keeps any text as text. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(
    /[\u2028\u2029\ufeff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );

export const printMember = (name: string): string =>
  isIdentifier(name) ? `.${name}` : `[${quote(name)}]`;

const GLOBALS = [
  ...BUILT_INS,
  'Promise',
  'Symbol',
  'BigInt',
  'document',
  'describe',
  'test',
  'it',
  'expect',
  'children',
  'React',
];

const LOCAL = '';

/** The first line of a test. Import sorters leave an import without names in its place. */
export const SET_UP_LINE = "import 'snappify/setup';\n";

interface Binding {
  from: string;
  name: string;
  local: string;
  isType: boolean;
}

/** The imports and top-level helpers of one written file, with names that never clash. */
export class ModuleText {
  private readonly bindings = new Map<string, Binding>();
  private readonly helpers = new Map<string, { local: string; text: string }>();
  private readonly taken = new Set<string>();

  /** `file` is the written file's path from the project root. */
  constructor(
    private readonly file: string,
    readonly dialect: Dialect,
    private readonly options: { isFirstLayout?: boolean } = {},
  ) {}

  /** The expression for a reference. `wanted` names a default export. */
  refer({ from, name, members = [] }: Reference, wanted?: string): string {
    if (from === LOCAL) return name;
    const local = this.isInReactNamespace(from)
      ? `React.${name}`
      : this.bind(from, name, false, wanted);
    return local + members.map(printMember).join('');
  }

  referToType(from: string, name: string): string {
    if (this.isInReactNamespace(from)) return `React.${name}`;
    return this.bind(from, name, true);
  }

  /** The expression for a reference that only a type uses. */
  referInType({ from, name, members = [] }: Reference): string {
    return (
      this.bind(from, name, name !== '*' && name !== 'default') + members.map(printMember).join('')
    );
  }

  /** A value that prints as a name of the file's own. */
  local(name: string): Reference {
    return importOf(LOCAL, name);
  }

  /** A global's name, also where a component such as `Map` hides it. */
  global(name: string): string {
    return this.taken.has(name) ? `globalThis.${name}` : name;
  }

  /** Declares a top-level helper once for each `key`, and gives its name. */
  helper(key: string, wanted: string, declare: (name: string) => string): string {
    if (!this.helpers.has(key)) {
      const local = this.freeName(wanted);
      // What it uses is declared on the way, and so stands before it.
      const text = declare(local);
      this.helpers.set(key, { local, text });
    }
    return this.helpers.get(key)!.local;
  }

  /** Adds a statement after the helpers so far. */
  statement(text: string): void {
    this.helpers.set(text, { local: '', text });
  }

  /** The whole file: imports, helpers, then `body`. */
  print(body: string): string {
    const rank = (from: string): number =>
      from.startsWith('.') ? 2 : from.startsWith('snappify') ? 0 : 1;
    const sources = [...new Set([...this.bindings.values()].map(({ from }) => from))].sort(
      (a, b) => rank(a) - rank(b) || (a < b ? -1 : 1),
    );
    const react =
      this.dialect.jsx === 'classic'
        ? [`import ${this.dialect.defaultImports ? '' : '* as '}React from 'react';`]
        : [];
    const imports = [...react, ...sources.flatMap((from) => this.printImports(from))];
    return `${[imports.join('\n'), ...[...this.helpers.values()].map(({ text }) => text), body].join('\n\n')}\n`;
  }

  /** Classic JSX has imported React already. */
  private isInReactNamespace(from: string): boolean {
    return from === 'react' && this.dialect.jsx === 'classic' && !this.options.isFirstLayout;
  }

  private bind(from: string, name: string, isType: boolean, wanted?: string): string {
    const key = `${from}\n${name}`;
    const whole = this.bindings.get(`${from}\n*`);
    if (whole && name !== '*' && !this.bindings.has(key) && !this.options.isFirstLayout)
      return whole.local + printMember(name);
    if (!this.bindings.has(key)) {
      const natural =
        name === '*'
          ? from.startsWith('./')
            ? `${defaultName(from)}Module`
            : namespaceName(from)
          : name === 'default' || !isIdentifier(name)
            ? (wanted ?? defaultName(from))
            : name;
      this.bindings.set(key, {
        from,
        name,
        isType,
        local: this.freeName(natural, wanted !== undefined),
      });
    }
    this.bindings.get(key)!.isType &&= isType;
    return this.bindings.get(key)!.local;
  }

  private freeName(wanted: string, mayHideGlobal = false): string {
    const stem = wanted.replace(/[^\p{ID_Continue}$]/gu, '').replace(/^(?=\d|$)/, '_');
    const isFree = (name: string): boolean =>
      !this.taken.has(name) && (!GLOBALS.includes(name) || (mayHideGlobal && name !== 'React'));
    let name = stem;
    for (let count = 2; !isFree(name); count++) name = `${stem}${count}`;
    this.taken.add(name);
    return name;
  }

  private printImports(from: string): string[] {
    const bindings = [...this.bindings.values()]
      .filter((binding) => binding.from === from)
      .sort((a, b) => (a.local < b.local ? -1 : 1));
    const named = bindings.filter(({ name }) => !['default', '*'].includes(name));
    const byDefault = bindings.find(({ name }) => name === 'default')?.local;
    const isTypesOnly = !byDefault && named.every(({ isType }) => isType);
    const parts = named
      .sort((a, b) => Number(a.isType) - Number(b.isType))
      .map(({ name, local, isType }) => {
        const taken =
          name === local ? name : `${isIdentifier(name) ? name : quote(name)} as ${local}`;
        return isType && !isTypesOnly ? `type ${taken}` : taken;
      });
    const list = parts.length > 0 && `${isTypesOnly ? 'type ' : ''}{ ${parts.join(', ')} }`;
    const specifier = quote(this.specifierOf(from));
    const whole = bindings.find(({ name }) => name === '*');
    return [whole && `* as ${whole.local}`, [byDefault, list].filter(Boolean).join(', ')]
      .filter(Boolean)
      .map((names) => `import ${names} from ${specifier};`);
  }

  specifierOf(from: string): string {
    if (!from.startsWith('./')) return from;
    const relative = path.posix.relative(
      path.posix.resolve('/a/b/c/d', path.posix.dirname(this.file)),
      path.posix.resolve('/a/b/c/d', from),
    );
    const { extensions } = this.dialect;
    const ended =
      extensions === 'source'
        ? relative
        : relative.replace(/\.[jt]sx?$/, (own) =>
            extensions === 'none' ? '' : own === '.jsx' ? own : '.js',
          );
    return ended.startsWith('../') ? ended : `./${ended}`;
  }
}

const namespaceName = (from: string): string =>
  from.replace(/(?:^|[^\p{L}\p{N}])+(.)/gu, (_all, first: string) => first.toUpperCase());

function defaultName(from: string): string {
  if (from.includes('snappify.config.')) return 'config';
  const stem = from
    .replace(/\.[cm]?[jt]sx?$/, '')
    .replace(/\/index$/, '')
    .split('/')
    .at(-1)!;
  const name = stem.replace(/[^\p{L}\p{N}]+(.?)/gu, (_all, next: string) => next.toUpperCase());
  return stem.endsWith('.fixture')
    ? 'fixtures'
    : /^(default|class|function|package|switch|new|import|export)$/.test(name)
      ? `${name}Value`
      : name;
}
