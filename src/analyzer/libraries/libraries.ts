import { packageOf } from '../paths.ts';
import type { External } from '../syntax/resolve.ts';
import { apollo } from './apollo.ts';
import { dateFns, dayjs, luxon, moment } from './dates.ts';
import { expoRouter } from './expo-router.ts';
import { formik } from './formik.ts';
import { jotai, recoil } from './jotai.ts';
import type { Library, LibraryProvider } from './library.ts';
import { animation, charts, measuring } from './motion.ts';
import { nextImage, nextNavigation, nextRouter } from './next.ts';
import { reactDnd } from './react-dnd.ts';
import { reactHookForm } from './react-hook-form.ts';
import { reactNavigation, safeArea } from './react-navigation.ts';
import { reactRouter } from './react-router.ts';
import { redux } from './redux.ts';
import { swr } from './swr.ts';
import { tanStackQuery } from './tanstack-query.ts';
import { tanStackRouter } from './tanstack-router.ts';
import { tanStackTable } from './tanstack-table.ts';
import { chakra, emotion, mantine, mui, muiPickers, styledComponents } from './themes.ts';
import { lingui, nextIntl, reactI18next, reactIntl } from './translations.ts';
import { zustand } from './zustand.ts';
import { radix } from './radix.ts';

const LIBRARIES: Library[] = [
  animation,
  radix,
  apollo,
  chakra,
  charts,
  dateFns,
  dayjs,
  emotion,
  expoRouter,
  formik,
  jotai,
  lingui,
  luxon,
  mantine,
  measuring,
  moment,
  mui,
  muiPickers,
  nextImage,
  nextIntl,
  nextNavigation,
  nextRouter,
  reactDnd,
  reactHookForm,
  reactI18next,
  reactIntl,
  reactNavigation,
  reactRouter,
  recoil,
  redux,
  safeArea,
  styledComponents,
  swr,
  tanStackQuery,
  tanStackRouter,
  tanStackTable,
  zustand,
];

const bySpecifier = new Map<string, Library[]>();

export function librariesAt(specifier: string): Library[] {
  if (!bySpecifier.has(specifier))
    bySpecifier.set(
      specifier,
      LIBRARIES.filter(({ modules }) => modules.test(specifier)),
    );
  return bySpecifier.get(specifier)!;
}

const providersAt = (specifier: string): LibraryProvider[] =>
  librariesAt(specifier).flatMap(({ provider }) => provider ?? []);

export const providersExpectedBy = ({ specifier, names }: External): LibraryProvider[] =>
  providersAt(specifier.text).filter(({ uses }) => uses.test(names[0] ?? ''));

export const libraryProvidedBy = ({ specifier, names }: External): LibraryProvider | undefined =>
  providersAt(specifier.text).find(({ providers }) => providers?.test(names[0] ?? '-'));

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

/** Packages whose source holds nothing more to find. */
export const isKnownPackage = (specifier: string): boolean =>
  /^(react|react-dom|react-native|next|recharts|zustand|@mui\/.*)$|icons/.test(
    packageOf(specifier),
  ) ||
  (providersAt(specifier).length > 0 && !HAS_PARTS.test(specifier));
