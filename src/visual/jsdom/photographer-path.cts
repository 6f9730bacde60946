// CommonJS, and never bundled, so that both builds can load it and it knows where it is.
import path from 'node:path';

export const photographerPath = path.join(__dirname, 'photographer.js');
