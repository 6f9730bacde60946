import { answersIn, type Case, type Suite } from '../model/case.ts';
import { sourceNamed } from '../model/component.ts';
import { DATA, isUnanswered, type DataSource, type ReplacedModule } from '../model/data.ts';
import { groupBy } from '../model/support/group-by.ts';
import { keyOf, type Call, type Value } from '../model/value.ts';
import { ModuleText, quote } from './module-text.ts';
import { isSharable, NamedValues } from './named-values.ts';
import { PLAIN, printKey, printObject, printValue, type PrintPlace } from './print-value.ts';
import { referToShared, type PlaceModule } from './provider-module.ts';
import { byFrequency } from './shared-props.ts';

const MAX_INLINE_DATA = 20;

/** The answers of a suite's cases: the usual ones once, and of each case those that differ. */
export class DataPrinter {
  private readonly usual: Map<string, Call>;
  private readonly named = new Map<string, NamedValues>();

  constructor(
    private readonly module: ModuleText,
    private readonly suite: Suite,
    private readonly place: PlaceModule,
  ) {
    const first = new Map(suite.cases.slice(0, 1).flatMap(answersIn));
    const isRare = (name: string): boolean =>
      !first.has(name) && (suite.component.learned?.some((each) => each.name === name) ?? false);
    const all = suite.cases.flatMap(answersIn).filter(([name]) => !isRare(name));
    const valueOf = ([, call]: [string, Call]): Value => call.args.at(-1)!;
    this.usual = new Map(
      groupBy(all, ([name]) => name).map((same) => {
        const [name, call] = same[0]!;
        const values = byFrequency(same.map(valueOf)).sort(
          (a, b) => Number(isUnanswered(a)) - Number(isUnanswered(b)),
        );
        const usual = values[0]!;
        // Counted twice, so that data has a name and a type even where it stands once.
        const written = [usual, usual, ...values.filter((value) => keyOf(value) !== keyOf(usual))];
        this.named.set(
          name,
          new NamedValues(module, name, placeOfData(module, this.sourceOf(name)), written, {
            namesAll: this.sourceOf(name).type !== undefined,
          }),
        );
        return [name, { ...call, args: [...call.args.slice(0, -1), usual] }];
      }),
    );
  }

  printUsual(): string | undefined {
    const answers = [...this.usual].map(([name, call]): [string, string] => {
      const { isIndirect, module: replaced } = this.sourceOf(name);
      const isShared =
        isIndirect &&
        !replaced &&
        isSharable(call.args.at(-1)!) &&
        keyOf(call.args.at(-1)).length > MAX_INLINE_DATA;
      return [
        name,
        isShared
          ? this.printShared(name, call)
          : printAnswer(this.module, call, this.named.get(name)!),
      ];
    });
    return answers.length > 0 ? printObject(answers, true) : undefined;
  }

  /** What only the component's children read is no part of its story, and other tests need it too. */
  private printShared(name: string, call: Call): string {
    const source = this.sourceOf(name);
    const value = call.args.at(-1)!;
    const exported = `${name}Answer`;
    return referToShared(
      this.module,
      this.place,
      { name: exported, stem: exported, origin: 'snappify' },
      (module) => {
        const named = new NamedValues(module, name, placeOfData(module, source), [value, value], {
          namesAll: true,
        });
        return `export const ${exported} = ${printAnswer(module, call, named)};`;
      },
    );
  }

  printOwn(entry: Case): string | undefined {
    const own = new Map(answersIn(entry));
    const changed = [...this.usual].flatMap(([name, usual]): [string, string][] => {
      const value = own.get(name)?.args.at(-1);
      if (keyOf(value) === keyOf(usual.args.at(-1))) return [];
      return [[name, value === undefined ? 'undefined' : this.named.get(name)!.print(value)]];
    });
    const rare = [...own].flatMap(([name, call]): [string, string][] =>
      this.usual.has(name) ? [] : [[name, printValue(this.module, call)]],
    );
    return changed.length + rare.length > 0 ? printObject([...changed, ...rare]) : undefined;
  }

  private sourceOf(name: string): DataSource {
    return sourceNamed(this.suite.component, DATA + name)!;
  }
}

function placeOfData(module: ModuleText, { type }: DataSource): PrintPlace {
  if (!type || !module.dialect.typescript) return PLAIN;
  const typeAt = (path: string[]): string => {
    const { of, isType, isList } = type;
    const whole = isType
      ? module.referToType(of.from, of.name) + (isList ? '[]' : '')
      : `typeof ${module.referInType(of)}`;
    return `${module.referToType('snappify', 'DataOf')}<${whole}${path.length > 0 ? `, [${path.join(', ')}]` : ''}>`;
  };
  return { ...PLAIN, typeAt };
}

function printAnswer(module: ModuleText, { callee, args }: Call, named: NamedValues): string {
  const given = [
    ...args.slice(0, -1).map((arg) => printValue(module, arg)),
    named.print(args.at(-1)!),
  ];
  return `${module.refer(callee)}(${given.join(', ')})`;
}

/** What lets a test replace a module's functions. Vitest's modules allow that as they are. */
export function printModuleMock(
  specifier: string,
  { standIns }: ReplacedModule,
  runner: 'jest' | 'vitest',
  typescript: boolean,
): string[] {
  const api = runner === 'jest' ? 'jest' : 'vi';
  const marks = runner === 'jest' ? ['__esModule: true'] : [];
  if (!standIns && runner === 'vitest') return [];
  const members = (standIns &&
    printStandIns(standIns, `${api}.fn()`).map(([name, text]) => `${printKey(name)}: ${text}`)) ?? [
    `...jest.requireActual${typescript ? '<object>' : ''}(${quote(specifier)})`,
  ];
  return [`${api}.mock(${quote(specifier)}, () => ({ ${[...marks, ...members].join(', ')} }));`];
}

/** For each first name among dotted paths, an expression that has `idle` at the end of each. */
export const printStandIns = (paths: string[], idle: string): [name: string, text: string][] =>
  groupBy(paths, (path) => path.split('.')[0]!).map((same) => {
    const below = same.map((path) => path.replace(/^[^.]*\.?/, '')).filter(Boolean);
    return [
      same[0]!.split('.')[0]!,
      below.length > 0 ? printObject(printStandIns(below, idle)) : idle,
    ];
  });
