// Internal: probe files import this by its path.
export { serve } from './runtime/probe/serve.ts';
