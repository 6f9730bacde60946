// Internal: Node loads this before the runner that hosts a probe.
import { supplyMarkedSources } from './runtime/probe/marked-sources.ts';

supplyMarkedSources();
