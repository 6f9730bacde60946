import type { Props } from '../../model/value.ts';
import { parameterValue } from './routes.ts';

/** The address and parameters of a route that is a path of folders, such as `(shop)/items/[id]`. */
export function addressOfFolders(folders: string): { address: string; params: Props } {
  const params: [string, string | string[]][] = [];
  const parts = folders
    .split('/')
    .filter((part) => !/^$|^index$|^[(@_+]/.test(part))
    .map((part) => {
      const [, rest, name] = /^\[+(\.\.\.)?(\w+)\]+$/.exec(part) ?? [];
      if (name === undefined) return part;
      params.push([name, rest ? [parameterValue(name)] : parameterValue(name)]);
      return parameterValue(name);
    });
  return { address: `/${parts.join('/')}`, params: Object.fromEntries(params) };
}
