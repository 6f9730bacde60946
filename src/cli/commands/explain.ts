import { Command } from 'commander';
import { describeShape } from '../../emit/describe-shape.ts';
import { ModuleText } from '../../emit/module-text.ts';
import { printComponentTag, printSubject, printSurrounded } from '../../emit/print-case.ts';
import { printValue } from '../../emit/print-value.ts';
import { unreachedBy } from '../../fixtures/cases/unreached.ts';
import { collect, type CollectedSuite } from '../../generate/collect.ts';
import { findSources } from '../../generate/find-sources.ts';
import type { Job, SharedFlags } from '../../generate/job.ts';
import { isDataLayer } from '../../model/case.ts';
import { withPropsOnly, type Dialect } from '../../model/component.ts';
import { DATA } from '../../model/data.ts';
import { type Content, describeGap, type Standing, standingOf } from '../../model/learned.ts';
import { INTERACTIONS } from '../../model/titles.ts';
import { print } from '../print/terminal-text.ts';
import { runJob } from '../run-job.ts';

interface Explanation {
  name: string;
  line: number;
  props: { name: string; type: string; optional: boolean; default?: string }[];
  data?: { name: string; type: string; answer: string }[];
  surroundings?: string;
  cases: { title: string; jsx: string }[];
  unreached: string[];
  /** After tuning. */
  standing?: Standing;
  content?: Content;
  missedLines?: number[];
  idleProps?: string[];
}

function explanationOf({ component, cases, kept }: CollectedSuite, dialect: Dialect): Explanation {
  const module = new ModuleText('explained', { ...dialect, typescript: false });
  const tag = printComponentTag(module, component);
  const fields = withPropsOnly(component).variants.flatMap((variant) => variant.fields);
  const data = component.data?.map(({ name, answer }) => ({
    name,
    type: describeShape(
      component.variants[0]!.fields.find((field) => field.name === DATA + name)!.shape,
    ),
    answer: printValue(module, answer),
  }));
  const learned = component.learned?.map(({ name, answer }) => ({
    name,
    type: 'learned from its renders',
    answer: printValue(module, answer),
  }));
  const props = [...new Set(fields.map(({ name }) => name))].map((name) => {
    const forms = fields.filter((field) => field.name === name);
    const optional =
      forms.length < component.variants.length || forms.some((field) => field.optional);
    return {
      name,
      type: [...new Set(forms.map(({ shape }) => describeShape(shape)))].join(' | '),
      optional,
      default: forms[0]!.default,
    };
  });
  const around = cases[0]?.surroundings.filter((layer) => !isDataLayer(layer)) ?? [];
  return {
    name: component.name,
    line: component.line,
    props,
    data: learned ? [...(data ?? []), ...learned] : data,
    surroundings: around.length > 0 ? printSurrounded(module, around, `<${tag} />`) : undefined,
    cases: cases.map((entry) => ({
      title: entry.isInteraction ? `${INTERACTIONS}: ${entry.title}` : entry.title,
      jsx: printSubject(module, component, entry),
    })),
    unreached: unreachedBy(component, kept.cases),
    standing: kept.tuning?.content && standingOf(kept.tuning.content),
    content: kept.tuning?.content,
    missedLines: kept.tuning?.missedLines,
    idleProps: kept.tuning?.idleProps,
  };
}

function textOf(
  file: string,
  {
    name,
    line,
    props,
    data = [],
    surroundings,
    cases,
    unreached,
    content,
    missedLines = [],
    idleProps = [],
  }: Explanation,
): string {
  const sections = {
    Props: props.map(
      (prop) =>
        `${prop.name}${prop.optional ? '?' : ''}: ${prop.type}${prop.default === undefined ? '' : ` = ${prop.default}`}`,
    ),
    Data: data.flatMap((source) => [
      `${source.name}: ${source.type}`,
      `  through ${source.answer}`,
    ]),
    Surroundings: surroundings ? [surroundings] : [],
    Cases: cases.flatMap(({ title, jsx }) => [title, `  ${jsx}`]),
    Guarded:
      content && content.line === undefined
        ? [`It draws ${content.drawn} of its ${content.total} tags.`]
        : [],
    'Partly guarded': content?.line === undefined ? [] : [describeGap(file, name, content)],
    'No case reaches': unreached,
    'Branches missed when it was tuned': missedLines.map((missed) => `${file}:${missed}`),
    'Props that had no effect when it was tuned': idleProps,
  };
  const body = Object.entries(sections).flatMap(([heading, lines]) =>
    lines.length > 0 ? [`  ${heading}`, ...lines.map((text) => `    ${text}`)] : [],
  );
  return [`${name}  ${file}:${line}`, ...body].join('\n');
}

/** Writes nothing but the cache. */
async function explain(job: Job, files: string[], flags: SharedFlags): Promise<number> {
  const explained = findSources(job, files).components.map((source) => {
    const { suites, analysis, leftOut, notices } = collect(job, source);
    return {
      source,
      components: suites.map((suite) => explanationOf(suite, analysis.dialect)),
      leftOut,
      notices,
    };
  });
  const text = explained.flatMap(({ source, components, leftOut, notices }) => [
    ...components.map((component) => textOf(source, component)),
    ...leftOut.map(({ name, reason }) => `${name} is left out: ${reason}.`),
    ...notices,
    ...(components.length + leftOut.length === 0
      ? [`${source} defines and exports no component.`]
      : []),
  ]);
  print(flags, { files: explained }, () => text.join('\n\n'));
  return 0;
}

export function explainCommand(): Command {
  return new Command('explain')
    .description(
      "show a file's components, props, surroundings and cases, and what no case reaches",
    )
    .argument('<files...>', 'component files')
    .action(runJob(explain));
}
