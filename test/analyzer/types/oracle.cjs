// Run in a project that has TypeScript 6: prints what react-docgen-typescript reads from the given files.
const { createRequire } = require('node:module');
const path = require('node:path');

const docgen = createRequire(path.resolve('package.json'))('react-docgen-typescript');
const parser = docgen.withCustomConfig(path.resolve('tsconfig.json'), {
  skipChildrenPropWithoutDoc: false,
  propFilter: (prop) =>
    !prop.declarations?.length ||
    prop.declarations.some(({ fileName }) => !fileName.includes('node_modules')),
});
const read = parser
  .parse(process.argv.slice(2))
  .map(({ displayName, props }) => [
    displayName,
    Object.fromEntries(Object.values(props).map(({ name, required }) => [name, !required])),
  ]);
console.log(JSON.stringify(Object.fromEntries(read)));
