import type { Case } from '../../model/case.ts';
import { type Component, sourceNamed } from '../../model/component.ts';
import { FAILED, isDataName, isUnanswered, LOADING, SERVER_ERROR } from '../../model/data.ts';
import { lastNameOf } from '../../model/value.ts';
import type { OwnMarks } from '../learn/content.ts';
import type { Renders } from '../search/trials.ts';

const MAX_REQUESTS = 3;

/** A fault that a case shows, at a line of the component's file. */
export interface Fault {
  example: Case;
  line: number;
  cause: string;
}

/** The first request after whose failure the component goes on waiting, or draws nothing at all. */
export async function silentFailureIn(
  component: Component,
  usual: Case,
  marks: OwnMarks,
  render: Renders,
): Promise<Fault | undefined> {
  const requests = Object.entries(usual.props).flatMap(([key, value]) => {
    const source =
      isDataName(key) && !isUnanswered(value) ? sourceNamed(component, key) : undefined;
    return source && !source.isState && !source.isIndirect ? [{ key, source }] : [];
  });
  if (requests.length === 0 || usual.steps) return undefined;
  const loaded = await render(usual);
  for (const { key, source } of requests.slice(0, MAX_REQUESTS)) {
    const given = (value: typeof LOADING): Case => ({
      ...usual,
      props: { ...usual.props, [key]: value },
    });
    const example = given(lastNameOf(source.answer.callee) === 'request' ? SERVER_ERROR : FAILED);
    const failed = await render(example);
    // It may be about to try again.
    if (failed.error !== undefined || failed.hasTimers || failed.digest === loaded.digest) continue;
    const waiting = await render(given(LOADING));
    const [, sign] = [...marks].find(([id]) => waiting.drawn?.[id] && !loaded.drawn?.[id]) ?? [];
    if (sign?.isWaiting && failed.digest === waiting.digest)
      return {
        example,
        line: sign.line,
        cause: 'When the request fails, it goes on waiting for ever.',
      };
    if (failed.isBlank && !loaded.isBlank)
      return { example, line: component.line, cause: 'When the request fails, it shows nothing.' };
  }
  return undefined;
}
