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
    '\\.tsx$': swc({ syntax: 'typescript', tsx: true }),
    '\\.ts$': swc({ syntax: 'typescript' }),
    '\\.[cm]?jsx?$': swc({ syntax: 'ecmascript', jsx: true }),
  },
  moduleNameMapper: {
    '\\.(css|scss|sass|less)$': 'identity-obj-proxy',
    '^@sanity/ui/theme$': '<rootDir>/src/theme/index.ts',
  },
  // Dependencies published as ES modules only.
  transformIgnorePatterns: [
    '/node_modules/(?!(react-refractor|refractor|hastscript|hast-util-[^/]+|unist-util-[^/]+|property-information|[a-z]+-separated-tokens|parse-entities|character-[^/]+|decode-named-character-reference|is-(alphabetical|alphanumerical|decimal|hexadecimal))/)',
  ],
};
