import { packageOf } from '../compiler/paths.ts';
import type { External } from '../syntax/resolve.ts';
import * as all from './all.ts';
import { isAmong, type Library, type LibraryProvider } from './library.ts';

const LIBRARIES: Library[] = Object.values(all);

const bySpecifier = new Map<string, Library[]>();

export function librariesAt(specifier: string): Library[] {
  if (!bySpecifier.has(specifier))
    bySpecifier.set(
      specifier,
      LIBRARIES.filter(({ modules }) => isAmong(modules, specifier)),
    );
  return bySpecifier.get(specifier)!;
}

const providersAt = (specifier: string): LibraryProvider[] =>
  librariesAt(specifier).flatMap(({ provider }) => provider ?? []);

export const providersExpectedBy = ({ specifier, names }: External): LibraryProvider[] =>
  providersAt(specifier.text).filter(
    ({ uses, except }) => isAmong(uses, names[0]) && !isAmong(except, names[0]),
  );

export const libraryProvidedBy = ({ specifier, names }: External): LibraryProvider | undefined =>
  providersAt(specifier.text).find(({ providers }) => isAmong(providers, names[0]));

export const providersOfPeers = (peers: string[]): LibraryProvider[] =>
  LIBRARIES.flatMap(({ provider }) =>
    provider?.forPeer && peers.includes(provider.forPeer.name) ? [provider] : [],
  );

export const isRouter = (id: string): boolean =>
  LIBRARIES.some(({ provider }) => provider?.id === id && provider.isRouter);

export const drawsMarkup = (id: string): boolean =>
  LIBRARIES.some(({ provider }) => provider?.id === id && provider.drawsMarkup);

/** Their parts look for each other through contexts, which their source shows. */
const HAS_PARTS = /^@(chakra-ui|mantine)\//;

const NO_CONTEXTS = ['react', 'react-dom', 'react-native', 'next', 'recharts', 'zustand'];

/** Packages whose source holds nothing more to find. */
export const isKnownPackage = (specifier: string): boolean =>
  isAmong([...NO_CONTEXTS, /^@mui\//, /icons/], packageOf(specifier)) ||
  (providersAt(specifier).length > 0 && !HAS_PARTS.test(specifier));
