import { Component, createElement, Profiler, Suspense } from 'react';
import type { ErrorInfo, ReactNode } from 'react';

export interface FrameProps {
  children?: ReactNode;
  onError: (error: unknown, componentStack?: string | null) => void;
  onCommit: () => void;
}

/** What every tree is drawn inside. It adds no markup. */
export class Frame extends Component<FrameProps, { failed: boolean }> {
  override state = { failed: false };
  /** The tree is suspended, and has no fallback of its own. */
  isBlank = false;

  static getDerivedStateFromError(): object {
    return { failed: true };
  }

  override componentDidCatch(error: unknown, { componentStack }: ErrorInfo): void {
    this.props.onError(error, componentStack);
  }

  override render(): ReactNode {
    if (this.state.failed) return null;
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
