import type * as Client from 'react-dom/client';
import { portalNodes } from '../fibers.ts';
import { Frame } from '../frame.ts';
import type { Patches } from '../patches.ts';
import type { Root } from '../renderer.ts';
import { copyPage, descendantsOf, outermost } from './copy.ts';
import { allowRootLayout } from './root-layout.ts';

export function createDomRoot({ createRoot }: typeof Client, patches: Patches): Root {
  const earlier = new Set(descendantsOf(document.body));
  const container = document.body.appendChild(document.createElement('div'));
  allowRootLayout(patches);
  const portalHosts = new Set<Node>();
  const root = createRoot(container, {
    onCaughtError(error, { errorBoundary }) {
      if (!(errorBoundary instanceof Frame)) console.error(error);
    },
  });
  patches.onRestore(() => {
    // A library may hold on to the host of its portals, and expects to find it still attached.
    for (const node of Array.from(document.body.childNodes)) {
      if (!earlier.has(node) && !portalHosts.has(node)) node.remove();
    }
  });
  return {
    container,
    render: (element) => root.render(element),
    unmount: () => root.unmount(),
    copy() {
      const portals = portalNodes(container).filter((node) => !container.contains(node));
      for (const node of portals) portalHosts.add(outermost(node));
      return copyPage(container, portals, earlier);
    },
  };
}
