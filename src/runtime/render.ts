import { isValidElement, type ReactElement } from 'react';
import { messageOf, SnappifyError } from '../model/errors.ts';
import type { Checks, CustomCheck, Play, Steps } from '../model/interaction.ts';
import { HUGE_OUTPUT } from '../model/pinned.ts';
import type { Switches } from '../model/switches.ts';
import { COMPARED } from '../model/titles.ts';
import { fold } from './changes/fold.ts';
import { isDom, outlineOf } from './changes/outline.ts';
import { printChanges } from './changes/print-changes.ts';
import type { Answer } from './data/answer.ts';
import { surroundWithData } from './data/with-data.ts';
import { interactiveScript, plainScript } from './play/script.ts';
import { nameOfType } from './render/elements.ts';
import { explainFailure, nameInTitle } from './render/failure.ts';
import { mountPinned } from './render/mount-pinned.ts';
import type { TestTree } from './render/renderer.ts';
import { isInWrittenTest, ownElementOf, subjectTypeOf } from './render/subject-type.ts';
import { runner } from './runner.ts';
import { hideLeakedValues } from './seams/loading/leaked-values.ts';
import { explainLostTarget, printInteraction, stepsScript } from './steps/script.ts';

type BaseCase = () => Promise<DocumentFragment | TestTree>;

const baseOutlines = new WeakMap<BaseCase, string[]>();

async function differenceFrom(
  base: BaseCase,
  output: DocumentFragment | TestTree,
): Promise<string> {
  if (!baseOutlines.has(base)) baseOutlines.set(base, outlineOf(await base()));
  const changes = printChanges(baseOutlines.get(base)!, outlineOf(output), {
    told: new Map(),
    step: 0,
  });
  return [
    '',
    `${COMPARED}its base case:`,
    ...(changes.length > 0 ? changes : ['No difference.']),
    '',
  ].join('\n');
}

export interface RenderOptions<Props = Record<string, unknown>> extends Switches {
  /** Default: `dom` where there is a document and react-dom, or else `test-renderer`. */
  renderer?: 'dom' | 'test-renderer' | undefined;
  /** The component under test, whose props `play` and checks get. Default: the outermost one. */
  component?: unknown;
  /** Functions that each put an element inside something, outermost first. */
  providers?: readonly ((children: ReactElement) => ReactElement)[] | undefined;
  /** What the component gets in place of requests and stores, each under a name of your choice. */
  data?: Record<string, Answer | undefined> | undefined;
  /**
   * Gives only how the output differs from that of a function that renders another case.
   * With an element, it does so only where the output is huge and much like that element's.
   */
  comparedWith?: ReactElement | BaseCase | undefined;
  /** An interaction to run before the snapshot is taken. */
  play?: Play<Props> | undefined;
  /** Steps to take before the snapshot. What would leave the page is held back. */
  before?: Steps | undefined;
  /** Such steps, with a result that tells only what each changed and what the component did. */
  interaction?: Steps | undefined;
  /** Checks to run last; `render` rejects if one fails. */
  checks?: Checks | undefined;
  /** The user's own checks, by name. */
  customChecks?: Record<string, CustomCheck> | undefined;
}

/** Mounts an element, lets it come to rest, and gives a detached copy of its output. */
export function render(
  element: ReactElement,
  options: RenderOptions & { interaction: Steps },
): Promise<string>;
export function render<Props = Record<string, unknown>>(
  element: ReactElement,
  options: RenderOptions<Props> & { renderer: 'test-renderer' },
): Promise<TestTree>;
export function render<Props = Record<string, unknown>>(
  element: ReactElement,
  options?: RenderOptions<Props>,
): Promise<DocumentFragment>;
export async function render(
  given: ReactElement,
  options: RenderOptions = {},
): Promise<DocumentFragment | TestTree> {
  if (!isValidElement(given)) {
    throw new SnappifyError({
      cause: 'render() takes an element.',
      remedy: 'Write render(<Button />), not render(Button).',
    });
  }
  const { renderer, component, play, checks, providers = [], data = {} } = options;
  const element = surroundWithData(given, data, (own) =>
    providers.reduceRight((inner, surround) => surround(inner), own),
  );
  const subject = subjectTypeOf(given, component) ?? (element === given ? undefined : given.type);
  const steps = options.interaction ?? options.before;
  const script = steps
    ? await stepsScript({ element, subject: subject ?? given.type, renderer, steps })
    : play || checks
      ? await interactiveScript(element, { ...options, component: component ?? given.type })
      : plainScript(element);
  const { failure, snapshots } = await mountPinned({
    renderer,
    given: element,
    shared: isInWrittenTest() ? ownElementOf(given, subject) : undefined,
    script,
    subject,
    switches: options,
  }).catch(steps && explainLostTarget);
  if (failure && steps && messageOf(failure.error).startsWith('Unable to find'))
    explainLostTarget(failure.error);
  if (failure)
    throw explainFailure(
      failure,
      element,
      component ? nameOfType(component) : subject ? nameInTitle() : undefined,
    );
  hideLeakedValues(snapshots);
  for (const { copy } of options.fold ? snapshots : [])
    if (isDom(copy.value)) fold(copy.value, options.interaction !== undefined);
  if (options.interaction) return printInteraction(snapshots, options.fold);
  // Each check's test runs the play again, and must not store its snapshots again.
  for (const { copy, name } of checks || steps ? [] : snapshots.slice(0, -1)) {
    runner()
      .expect(copy.value)
      .toMatchSnapshot(...(name ? [name] : []));
  }
  const output = snapshots.at(-1)!.copy.value;
  const { comparedWith } = options;
  if (typeof comparedWith === 'function') return differenceFrom(comparedWith, output);
  const lines = comparedWith ? outlineOf(output) : [];
  if (!comparedWith || lines.length <= HUGE_OUTPUT) return output;
  const usual = outlineOf(
    await render(comparedWith, { ...options, comparedWith: undefined, checks: undefined }),
  );
  const changes = printChanges(usual, lines);
  return changes.length < lines.length / 2
    ? [`${COMPARED}the first case:`, ...changes].join('\n')
    : output;
}
