// Internal: probe files import this by its path.
import { startLoading } from '../runtime/seams/loading/start.ts';

startLoading();

export { serve } from '../tune/in-runner/serve.ts';
