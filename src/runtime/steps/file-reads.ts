import type { Callback } from '../play/recorders.ts';
import { sleep } from '../render/host.ts';
import type { MountedTree } from '../render/mounted-tree.ts';
import { isMock, type Patches } from '../render/patches.ts';

const READS = ['readAsText', 'readAsDataURL', 'readAsArrayBuffer', 'readAsBinaryString'];
/** A read takes two turns of the event loop, and may start another. */
const MAX_TURNS = 20;

const readBy = (method: 'readAsText' | 'readAsArrayBuffer') =>
  function (this: Blob): Promise<unknown> {
    const reader = new FileReader();
    return new Promise((resolve) => {
      reader.addEventListener('load', () => resolve(reader.result));
      reader[method](this);
    });
  };

const RANDOM_ID = /[\da-f]{8}-[\da-f-]{27}$/;

function handleFilesAsBrowsers(patches: Patches): void {
  // jsdom lacks these.
  if (!('text' in Blob.prototype))
    patches.setAll(Blob.prototype, {
      text: readBy('readAsText'),
      arrayBuffer: readBy('readAsArrayBuffer'),
    });
  const create = Reflect.get(URL, 'createObjectURL') as Callback | undefined;
  if (create && !isMock(create))
    patches.set(URL, 'createObjectURL', (blob: Blob) => {
      const address = create.call(URL, blob);
      return RANDOM_ID.test(String(address)) ? 'blob:object' : address;
    });
  // A drop zone clicks its own input, and hears that click too. happy-dom would go round for ever.
  const click = Reflect.get(HTMLInputElement.prototype, 'click') as Callback;
  const clicking = new Set<HTMLElement>();
  if (isMock(click)) return;
  patches.set(HTMLInputElement.prototype, 'click', function (this: HTMLElement) {
    if (clicking.has(this)) return;
    clicking.add(this);
    try {
      click.call(this);
    } finally {
      clicking.delete(this);
    }
  });
}

/**
 * Gives a function that waits for the files that the page is reading. The DOM reads them on real
 * timers, which would race the snapshot.
 */
export function watchFileReads(mounted: MountedTree): () => Promise<void> {
  const { patches } = mounted;
  const readers = new Set<FileReader>();
  const { prototype } = Object(Reflect.get(globalThis, 'FileReader')) as { prototype?: object };
  for (const name of prototype ? READS : []) {
    const read = Reflect.get(prototype!, name) as Callback | undefined;
    if (!read || isMock(read)) continue;
    patches.set(prototype!, name, function (this: FileReader, ...args: unknown[]) {
      readers.add(this);
      return read.apply(this, args);
    });
  }
  handleFilesAsBrowsers(patches);
  const isReading = (): boolean => [...readers].some(({ readyState }) => readyState === 1);
  return async () => {
    for (let turn = 0; readers.size > 0 && turn < MAX_TURNS; turn++) {
      if (!isReading()) readers.clear();
      await mounted.step(() => sleep(0));
      await mounted.settle();
    }
  };
}
