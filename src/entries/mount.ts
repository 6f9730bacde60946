import { prepareMounts } from '../runtime/mount/mount.ts';
import { startLoading } from '../runtime/seams/loading/start.ts';

startLoading();
prepareMounts();

export { mount, type MountOptions } from '../runtime/mount/mount.ts';
