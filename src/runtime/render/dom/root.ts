import type * as Client from 'react-dom/client';
import { nodesOf, portalNodes, rootRecordOf } from '../fibers.ts';
import { Frame } from '../frame.ts';
import type { Patches } from '../patches.ts';
import type { Root } from '../renderer.ts';
import { copyNodes, copyPage, descendantsOf, outermost } from './copy.ts';
import { allowRootLayout } from './root-layout.ts';

const DIALOGS = 'dialog, [role=dialog], [role=alertdialog]';

export function createDomRoot({ createRoot }: typeof Client, patches: Patches): Root {
  const earlier = new Set(descendantsOf(document.body));
  const container = document.body.appendChild(document.createElement('div'));
  allowRootLayout(patches);
  const portalHosts = new Set<Node>();
  const caught = new WeakMap<object, unknown>();
  const root = createRoot(container, {
    onCaughtError(error, { errorBoundary }) {
      if (errorBoundary) caught.set(errorBoundary, error);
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
    caught,
    render: (element) => root.render(element),
    unmount: () => root.unmount(),
    unmountOtherDialogs() {
      const records = Array.from(document.querySelectorAll(DIALOGS))
        .filter((dialog) => !earlier.has(dialog))
        .map(rootRecordOf);
      const others = new Set(records.filter((each) => each && each !== rootRecordOf(container)));
      // Their roots are in a library's hands, and React has no public way to reach them.
      for (const record of others) root.unmount.call({ _internalRoot: record });
      return others.size > 0;
    },
    copy(only) {
      const portals = portalNodes(container).filter((node) => !container.contains(node));
      for (const node of portals) portalHosts.add(outermost(node));
      const own = only === undefined ? undefined : nodesOf(container, only);
      return own ? copyNodes(own) : copyPage(container, portals, earlier);
    },
  };
}
