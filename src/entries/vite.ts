import type { Plugin } from 'vite';
import { findRoot } from '../store/root.ts';
import { answerableImports } from '../visual/bundle/answerable-imports.ts';

/** Lets stories answer the functions, hooks and components that the project's code imports. */
export const answerImports = (root = findRoot(process.cwd())): Plugin => answerableImports(root);
