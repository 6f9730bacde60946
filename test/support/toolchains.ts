import fs from 'node:fs';
import path from 'node:path';
import { checkout, createProject } from './project.ts';

const BABEL = {
  '@babel/core': '7.29.21',
  '@babel/preset-env': '7.29.20',
  '@babel/preset-react': '7.29.17',
  '@babel/preset-typescript': '7.29.17',
};

export const OLDER_COMPILERS = {
  ...BABEL,
  'ts-jest': '29.4.15',
  typescript: '6.0.3',
  'typescript-5': 'npm:typescript@5.9.3',
};

export const REACT_18 = {
  react: '18.3.1',
  'react-dom': '18.3.1',
  'react-test-renderer': '18.3.1',
};

export const REACT_NATIVE = {
  '@babel/core': '7.29.21',
  '@types/react': '19.2.2',
  react: '19.1.0',
  'react-native': '0.81.5',
  'react-test-renderer': '19.1.0',
};

/** A project on TypeScript 6, where Snappify has its own compiler nested, as npm would put it. */
export function createOlderProject(files: Record<string, string | null>) {
  const project = createProject(files, { dependencies: OLDER_COMPILERS });
  const nested = project.at('node_modules/snappify/node_modules');
  fs.mkdirSync(nested);
  fs.symlinkSync(path.join(checkout, 'node_modules/typescript'), path.join(nested, 'typescript'));
  return project;
}
