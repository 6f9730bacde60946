export const isStoriesFile = (file: string): boolean =>
  /\.(stories|story)\.[cm]?[jt]sx?$/.test(file);

/** Files that support components rather than define them. */
export const isTestOrStory = (file: string): boolean =>
  isStoriesFile(file) ||
  /\.(test|spec|fixture|cy)\.[cm]?[jt]sx?$|(^|\/)(__(tests|mocks|snapshots)__\/|snappify\.config\.)/.test(
    file,
  );
