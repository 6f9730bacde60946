// Internal: probe files import this by its path.
export { serve } from '../tune/in-runner/serve.ts';
