// Internal: Node loads this before the runner that hosts a probe.
import { supplyMarkedSources } from '../tune/in-runner/marked-sources.ts';

supplyMarkedSources();
