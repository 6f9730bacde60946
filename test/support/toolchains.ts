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
  '@react-native/babel-preset': '0.81.5',
  'react-native': '0.81.5',
  'react-test-renderer': '19.1.0',
};

/** A project whose packages may clash with Snappify's own, which are nested as npm would nest them. */
export function createProjectOn(
  dependencies: Record<string, string>,
  files: Record<string, string | null>,
) {
  const project = createProject(files, { dependencies });
  const manifest = JSON.parse(project.read('node_modules/snappify/package.json'));
  for (const name of Object.keys(manifest.dependencies)) {
    const nested = project.at(`node_modules/snappify/node_modules/${name}`);
    fs.mkdirSync(path.dirname(nested), { recursive: true });
    fs.symlinkSync(path.join(checkout, 'node_modules', name), nested);
  }
  return project;
}
