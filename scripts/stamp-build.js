// Names the build by its source, since installs from git share one version across many commits.
import { createHash } from 'node:crypto';
import fs from 'node:fs';

const at = (file) => new URL(`../${file}`, import.meta.url);
const sources = fs
  .readdirSync(at('src'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'));
const hash = createHash('sha256').update(fs.readFileSync(at('package.json')));
for (const name of sources.sort()) hash.update(fs.readFileSync(at(`src/${name}`)));
const build = hash.digest('hex').slice(0, 16);

const file = at('dist/esm/store/cache/build.js');
fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('unbuilt', build));
