// Arguments: the package that holds the peer, then the files. Run in the project.
import { createRequire } from 'node:module';
import path from 'node:path';

const [home, ...files] = process.argv.slice(2);
const peer = createRequire(path.join(home, 'package.json'))('react-docgen-typescript');
// One call for all files, which builds one program: the peer at its quickest.
const components = peer
  .withCustomConfig(path.resolve('tsconfig.json'), { shouldExtractLiteralValuesFromEnum: true })
  .parse(files.map((file) => path.resolve(file)));
if (components.length === 0) throw new Error('The peer found no component.');
