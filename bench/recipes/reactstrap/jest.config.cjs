const swc = (parser) => [
  '@swc/jest',
  {
    swcrc: false,
    jsc: {
      parser,
      target: 'es2022',
      transform: { react: { runtime: 'automatic' }, useDefineForClassFields: false },
    },
  },
];

module.exports = {
  testEnvironment: 'jsdom',
  transform: {
    // src/index.js uses the proposal syntax "export X from './X'".
    '\\.jsx?$': swc({ syntax: 'ecmascript', jsx: true, exportDefaultFrom: true }),
  },
  moduleNameMapper: {
    '\\.(css|scss|sass|less)$': 'identity-obj-proxy',
  },
};
