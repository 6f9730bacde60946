import type { ReactElement } from 'react';
import type { Patches } from './patches.ts';

export interface TestNode {
  type: string;
  props: Record<string, unknown>;
  children: (TestNode | string)[] | null;
}

export type TestTree = TestNode | string | (TestNode | string)[] | null;

/** Gives the text that a copy should hold in place of `text`, found in an attribute or prop, or not. */
export type Rewrite = (text: string, attribute?: string) => string;

/** Output at one moment, detached from the live tree. */
export interface Copy {
  readonly value: DocumentFragment | TestTree;
  /** Called after unmounting, which shows what belonged to the component. */
  finish?(): void;
  rewrite(rewrite: Rewrite): void;
}

export interface Root {
  /** Absent without a DOM. */
  container?: HTMLElement;
  render(element: ReactElement): void;
  unmount(): void;
  /** A call such as `confirm()` of a kit draws in a root of its own, which would stay open. Tells if there was one. */
  unmountOtherDialogs?(): boolean;
  /** What each error boundary caught, where the renderer tells. */
  caught?: WeakMap<object, unknown>;
  /** With a DOM, `only` leaves out what is drawn outside that component. */
  copy(only?: unknown): Copy;
}

export type Act = (work: () => unknown) => PromiseLike<unknown>;

export interface Renderer {
  act: Act;
  createRoot(patches: Patches): Root;
}

export type RendererName = 'dom' | 'test-renderer';
