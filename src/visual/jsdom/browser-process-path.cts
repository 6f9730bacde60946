// CommonJS, and never bundled, so that both builds can load it and it knows where it is.
import path from 'node:path';

export const browserProcessPath = path.join(__dirname, 'browser-process.js');
