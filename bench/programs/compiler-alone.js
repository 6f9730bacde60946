// Arguments: the files. The least that any reader on this compiler must do, with no prop read yet.
import path from 'node:path';
import { API } from 'typescript/sync';

const rootFiles = process.argv.slice(2).map((file) => path.resolve(file));
const api = new API({ cwd: process.cwd() });
const { options } = api.parseConfigFile(path.resolve('tsconfig.json'));
const snapshot = api.createSnapshot({ createPrograms: [{ rootFiles, compilerOptions: options }] });
const { checker } = snapshot.operation.createdPrograms[0].getProject();
const modules = checker.getSymbolOfSourceFile(rootFiles).filter(Boolean);
const tables = api.batch(...modules.map((module) => module.getExports.gen()));
const types = checker.getTypeOfSymbol(tables.flatMap((table) => [...table.values()]));
api.close();
if (types.length === 0) throw new Error('The compiler found no export.');
