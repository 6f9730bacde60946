import type { ReactElement } from 'react';
import { SnappifyError } from '../model/errors.ts';
import { isAnswer } from './data/answer.ts';
import { render, type RenderOptions } from './render.ts';

type Answers = NonNullable<RenderOptions['data']>;

/** The options of a call. Its `data` may give a new value alone for one of the usual answers. */
export type OwnOptions<Props, Usual> = Omit<RenderOptions<Props>, 'data'> & {
  data?: { [Name in keyof Usual]?: unknown } | Answers;
};

/** A `render` that starts from these options. Those of a call take their place, and its `data` is added. */
export function renderWith<Usual extends Answers = Record<never, never>>(
  usual: Omit<RenderOptions, 'data'> & { data?: Usual },
): <Props = Record<string, unknown>>(
  element: ReactElement,
  options?: OwnOptions<Props, Usual>,
) => Promise<DocumentFragment> {
  return (element, options) => {
    const changed = Object.entries(options?.data ?? {}).map(([name, value]: [string, unknown]) => {
      const isWhole = value === undefined || isAnswer(value);
      if (isWhole || usual.data?.[name])
        return [name, isWhole ? value : { ...usual.data![name], value }];
      throw new SnappifyError({
        cause: `No answer is named ${JSON.stringify(name)}.`,
        remedy: 'Give it to renderWith() under "data", or give a whole answer here.',
      });
    });
    return render(element, {
      ...usual,
      ...options,
      data: { ...usual.data, ...Object.fromEntries(changed) },
    } as RenderOptions);
  };
}
