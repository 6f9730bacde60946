export const isStoriesFile = (file: string): boolean =>
  /\.(stories|story)\.[cm]?[jt]sx?$/.test(file);

/** Holds the providers that written tests share. */
export const PROVIDERS_FOLDER = 'test-providers';

export const isProviderModule = (file: string): boolean =>
  file.split('/').at(-2) === PROVIDERS_FOLDER;

/** Files that support components rather than define them. */
export const isTestOrStory = (file: string): boolean =>
  isStoriesFile(file) ||
  isProviderModule(file) ||
  /\.(test|spec|fixture|cy)\.[cm]?[jt]sx?$|(^|\/)(__(tests|mocks|snapshots)__\/|snappify\.config\.)/.test(
    file,
  );
