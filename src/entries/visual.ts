export { generateImage, setDefaultOptions } from '../visual/jsdom/generate-image.ts';
export type { ImageOptions, InterceptedRequest } from '../visual/jsdom/options.ts';
