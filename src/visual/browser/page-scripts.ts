// These functions are sent to the page as text, so each stands alone.

/**
 * Ends animations, stills media, and waits at most `bound` ms for fonts and images.
 * Says whether anything had to be done, since the page may answer that with more.
 */
export async function steadyDocument(bound: number): Promise<boolean> {
  const roots: (Document | ShadowRoot)[] = [document];
  const loading: Promise<unknown>[] = [];
  let moved = false;
  for (const root of roots) {
    for (const element of root.querySelectorAll('*')) {
      if (element.shadowRoot) roots.push(element.shadowRoot);
      if (element instanceof HTMLImageElement && !element.complete) {
        element.loading = 'eager';
        loading.push(element.decode());
      } else if (element instanceof HTMLMediaElement && !element.paused) {
        element.pause();
        element.currentTime = 0;
        moved = true;
      } else if (element instanceof HTMLProgressElement && element.position === -1) {
        // The browser's own drawing of it moves, and nothing stops that.
        element.style.appearance = 'none';
      }
    }
    for (const animation of root.getAnimations()) {
      if (animation.playState !== 'running' || animation.timeline !== document.timeline) continue;
      const endless = animation.effect?.getComputedTiming().endTime === Infinity;
      if (endless || animation.playbackRate === 0) animation.cancel();
      else animation.finish();
      moved = true;
    }
  }
  // Layout is what asks for fonts.
  document.documentElement.getBoundingClientRect();
  if (document.fonts.status === 'loading') loading.push(document.fonts.ready);
  if (loading.length > 0) {
    // The page's own timers may be pinned.
    const late = new Promise((resolve) => {
      AbortSignal.timeout(bound).addEventListener('abort', resolve);
    });
    await Promise.race([Promise.allSettled(loading), late]);
  }
  return moved || loading.length > 0;
}

/** Resolves once a frame is laid out, so that observers and animation events have fired. */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    // Not requestAnimationFrame, which may be pinned: a new observer always reports once.
    const observer = new IntersectionObserver(() => {
      observer.disconnect();
      resolve();
    });
    observer.observe(document.documentElement);
  });
}

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The box around all visible matches of a selector, in page coordinates. */
export function areaOfSelector(selector: string): Area | undefined {
  scrollTo({ left: 0, top: 0, behavior: 'instant' });
  const boxes = [...document.querySelectorAll(selector)]
    .map((element) => element.getBoundingClientRect())
    .filter((box) => box.width > 0 && box.height > 0 && box.right > 0 && box.bottom > 0);
  if (boxes.length === 0) return undefined;
  const x = Math.floor(Math.max(0, Math.min(...boxes.map((box) => box.left))));
  const y = Math.floor(Math.max(0, Math.min(...boxes.map((box) => box.top))));
  const right = Math.ceil(Math.max(...boxes.map((box) => box.right)));
  const bottom = Math.ceil(Math.max(...boxes.map((box) => box.bottom)));
  return { x, y, width: right - x, height: bottom - y };
}

/**
 * From the page's corner to just past all that is drawn, portals included. Starting at the corner
 * makes a change of margin or position show.
 */
export function areaOfContent({ rootId, room }: { rootId: string; room: number }): Area {
  scrollTo({ left: 0, top: 0, behavior: 'instant' });
  let right = room;
  let bottom = room;
  const reach = (box: DOMRect, limit: number[], extra = [0, 0]) => {
    if (box.width === 0 || box.height === 0) return;
    right = Math.max(right, Math.min(box.right + extra[0]!, limit[0]!));
    bottom = Math.max(bottom, Math.min(box.bottom + extra[1]!, limit[1]!));
  };
  const visit = (node: Node, outer: number[]) => {
    if (node instanceof Text) {
      const range = document.createRange();
      range.selectNode(node);
      reach(range.getBoundingClientRect(), outer);
    }
    if (!(node instanceof Element)) return;
    const style = getComputedStyle(node);
    const box = node.getBoundingClientRect();
    // These may escape an ancestor that clips.
    const limit = ['fixed', 'absolute'].includes(style.position) ? [Infinity, Infinity] : outer;
    const margins = [style.marginRight, style.marginBottom].map((margin) =>
      Math.max(0, parseFloat(margin) || 0),
    );
    if (node.id !== rootId) reach(box, limit, margins);
    const inner = [
      style.overflowX === 'visible' ? limit[0]! : Math.min(limit[0]!, box.right),
      style.overflowY === 'visible' ? limit[1]! : Math.min(limit[1]!, box.bottom),
    ];
    for (const child of [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])]) {
      visit(child, inner);
    }
  };
  for (const child of document.body.childNodes) visit(child, [Infinity, Infinity]);
  const { scrollWidth, scrollHeight } = document.documentElement;
  return {
    x: 0,
    y: 0,
    width: Math.min(Math.ceil(right) + room, scrollWidth),
    height: Math.min(Math.ceil(bottom) + room, scrollHeight),
  };
}
