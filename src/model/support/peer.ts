import { firstLineOf } from '../errors.ts';

/** Imports an optional peer, from either module system. Gives `undefined` if it is not installed. */
export async function importPeer<Module extends object>(
  name: string,
  load: () => Promise<Module>,
): Promise<Module | undefined> {
  try {
    return await load();
  } catch (error) {
    // Only the first line: the rest lists importers, among them a peer that lacks something itself.
    const [, missing] = /(?:find|resolve|load)[\w ]* ['"]([^'"]+)/.exec(firstLineOf(error)) ?? [];
    if (missing === name || missing?.startsWith(`${name}/`)) return undefined;
    throw error;
  }
}
