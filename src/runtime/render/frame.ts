import { Component, createElement, Profiler, Suspense } from 'react';
import type { ErrorInfo, ReactNode } from 'react';
import { departureOf } from './departure.ts';

export interface FrameProps {
  children?: ReactNode;
  onError: (error: unknown, componentStack?: string | null) => void;
  onCommit: () => void;
}

interface FrameState {
  failed: boolean;
  /** Leaving the page is what the component does, not a failure, so it stands as the output. */
  departure?: string;
}

/** What every tree is drawn inside. It adds no markup. */
export class Frame extends Component<FrameProps, FrameState> {
  override state: FrameState = { failed: false };
  /** The tree is suspended, and has no fallback of its own. */
  isBlank = false;

  static getDerivedStateFromError(error: unknown): FrameState {
    return { failed: true, departure: departureOf(error) };
  }

  override componentDidCatch(error: unknown, { componentStack }: ErrorInfo): void {
    if (departureOf(error) === undefined) this.props.onError(error, componentStack);
  }

  override render(): ReactNode {
    if (this.state.failed) return this.state.departure ?? null;
    const fallback = createElement(Blank, { ref: (blank) => void (this.isBlank = blank !== null) });
    return createElement(
      Profiler,
      { id: 'snappify', onRender: this.props.onCommit },
      createElement(Suspense, { fallback }, this.props.children),
    );
  }
}

class Blank extends Component {
  override render(): null {
    return null;
  }
}
