const jsc = {
  target: 'es2022',
  parser: { syntax: 'typescript', tsx: true },
  transform: { react: { runtime: 'automatic' } },
};
module.exports = {
  testEnvironment: 'jsdom',
  transform: { '\\.tsx?$': ['@swc/jest', { swcrc: false, jsc }] },
};
