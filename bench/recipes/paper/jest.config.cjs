// React Native's own source is Flow, so its preset (babel-jest) handles the .js files; the .ts and .tsx files go through swc.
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
  preset: 'react-native',
  transform: {
    '\\.tsx$': swc({ syntax: 'typescript', tsx: true }),
    '\\.ts$': swc({ syntax: 'typescript' }),
    '\\.js$': [
      'babel-jest',
      { babelrc: false, configFile: false, presets: ['module:@react-native/babel-preset'] },
    ],
  },
};
