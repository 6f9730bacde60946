// Arguments: the files. Reads all that a run reads (props, their use, surroundings), with no cache.
import { Analyzer } from '../../dist/esm/analyzer/analyzer.js';
import { delayOptimizer } from '../../dist/esm/generate/delay-optimizer.js';

delayOptimizer();
const files = process.argv.slice(2);
const analyzer = new Analyzer(process.cwd());
analyzer.expect(files);
const components = files.flatMap((file) => analyzer.answer('components', file).answer.components);
analyzer.close();
if (components.length === 0) throw new Error('Snappify found no component.');
