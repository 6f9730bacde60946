/** scripts/stamp-build.js puts a hash of the source here, so that no other build's cache is used. */
export const BUILD: string = 'unbuilt';
