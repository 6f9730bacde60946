// CommonJS in both builds, because neither `__dirname` nor `import.meta` exists in both.
import path from 'node:path';

export const photographerPath = path.join(__dirname, '../../../esm/visual/jsdom/photographer.js');
