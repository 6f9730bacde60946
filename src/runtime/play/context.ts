import type * as Dom from '@testing-library/dom';
import type { UserEvent } from '@testing-library/user-event';
import type { PlayContext } from '../../model/interaction.ts';
import { expect } from './expect.ts';

/** Testing Library with user-event, as `storybook/test` also exports them. */
export type TestingLibrary = Pick<
  typeof Dom,
  'within' | 'waitFor' | 'fireEvent' | 'configure' | 'getConfig'
> & {
  userEvent: { setup(): UserEvent };
};

export function createPlayContext<Props>(
  { within, waitFor, fireEvent, userEvent }: TestingLibrary,
  rest: Pick<PlayContext<Props>, 'container' | 'props' | 'snapshot' | 'advance'>,
): PlayContext<Props> {
  const screen = within(rest.container.ownerDocument.body);
  return { screen, userEvent: userEvent.setup(), within, waitFor, fireEvent, expect, ...rest };
}
