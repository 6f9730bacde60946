// Only JSDoc comments reach the declarations, where these peers, if absent, must not be errors.
/** @ts-ignore */
import type * as Library from '@testing-library/dom';
/** @ts-ignore */
import type { UserEvent } from '@testing-library/user-event';

import type { Locator } from './steps.ts';

export const BUILT_IN_CHECKS = [
  'checkSelector',
  'checkAttr',
  'checkInnerText',
  'checkInnerTexts',
  'checkValue',
  'checkSvg',
  'checkAxes',
  'checkBars',
  'checkArcs',
] as const;

type OneOrMore<Item> = Item | readonly Item[];

export interface BuiltInChecks {
  /** A selector matches exactly one element, or `length` of them. */
  checkSelector?: OneOrMore<string | { selector: string; length?: number }>;
  /** The one match has this attribute value; `null` means that it has no such attribute. */
  checkAttr?: OneOrMore<{
    selector: string;
    attribute: string;
    expected: string | number | boolean | null;
  }>;
  /** The one match has this text. */
  checkInnerText?: OneOrMore<{ selector: string; expected: string | number }>;
  /** The matches have these texts, in order. */
  checkInnerTexts?: OneOrMore<{ selector: string; expected: readonly (string | number)[] }>;
  /** The one match is a form control with this value. */
  checkValue?: OneOrMore<{ selector: string; expected: string | number }>;
  /** Whether there is an `svg`. */
  checkSvg?: boolean;
  /** The number of `g.axis`. */
  checkAxes?: number;
  /** There is a `rect.bar` for each item of `props.data`. */
  checkBars?: boolean;
  /** There is a `path.arc` for each item of `props.data`. */
  checkArcs?: boolean;
}

/** Checks by name, each with its argument. Other names are the user's own checks. */
export type Checks = BuiltInChecks & { [name: string]: unknown };

export interface CheckContext {
  /** Holds the component's output, without its portals. */
  container: HTMLElement;
  /** The elements that match a selector, in the output and its portals. */
  find: (selector: string) => Element[];
  props: Record<string, unknown>;
  expect: Expect;
}

/** Fails by throwing, or by returning `false`. */
export type CustomCheck = {
  // A method's parameters are bivariant, so a check may declare the type of its argument.
  check(context: CheckContext, argument: unknown): unknown;
}['check'];

export interface Matchers {
  toBe(expected: unknown): void;
  toEqual(expected: unknown): void;
  toBeNull(): void;
  toBeTruthy(): void;
  toContain(part: unknown): void;
  toHaveLength(length: number): void;
  toHaveBeenCalled(): void;
  toHaveBeenCalledTimes(count: number): void;
  toHaveBeenCalledWith(...args: unknown[]): void;
}

/** An `expect` that is the same in a test, a story and a picture. */
export type Expect = (actual: unknown) => Matchers & { not: Matchers };

export interface PlayContext<Props> {
  /** Queries over the whole page, so that they reach portals. */
  screen: Library.BoundFunctions<typeof Library.queries>;
  userEvent: UserEvent;
  within: typeof Library.within;
  waitFor: typeof Library.waitFor;
  fireEvent: typeof Library.fireEvent;
  /** Holds the component's output, without its portals. */
  container: HTMLElement;
  /** The component's props. Its callbacks record their calls. */
  props: Props;
  expect: Expect;
  /** Takes one more snapshot. Does nothing in a story or a picture. */
  snapshot: (name?: string) => Promise<void>;
  /** Lets time pass: at once in a test, and in real time in a browser. */
  advance: (milliseconds: number) => Promise<void>;
}

/** What steps have besides, since under them nothing leaves the page. */
export interface StepsContext extends Omit<PlayContext<Record<string, unknown>>, 'snapshot'> {
  /** One of several matches. It throws if there are too few. */
  nth: (elements: readonly HTMLElement[], index: number) => HTMLElement;
  /** A match of a selector, for what has no role, label or text. */
  find: (selector: string, index?: number) => HTMLElement;
  /** Presses a key, such as `Escape` or `Control+k`, on an element or on whatever has the focus. */
  press: (key: string, element?: HTMLElement) => Promise<void>;
  /** Ends the requests and async callbacks that earlier steps have started. */
  pending: Record<'succeed' | 'fail', () => Promise<void>> & {
    /** Requests get a server's reply with this status. From 400 on, async callbacks reject. */
    respond: (status: number) => Promise<void>;
  };
  /** Under the test renderer, where there is no DOM for Testing Library. */
  device: {
    press(target: Locator): Promise<void>;
    type(target: Locator, text: string): Promise<void>;
    /** Calls another handler, by its name without `on`: `longPress`, `valueChange`, `focus`. */
    fire(target: Locator, event: string): Promise<void>;
  };
}

export type Steps = (context: StepsContext) => Promise<void>;

export type Play<Props = Record<string, unknown>> = {
  play(context: PlayContext<Props>): unknown;
}['play'];
