import type { ImageOptions, InterceptedResponse } from './options.ts';

/** One picture, as the test's process asks for it. */
export interface PictureRequest {
  kind: 'order';
  root: string;
  /** An `ElementCopy`, as JSON. */
  document: string;
  options: Omit<ImageOptions, 'intercept' | 'debug'>;
  intercepting: boolean;
}

export interface PageRequest {
  kind: 'request';
  id: number;
  url: string;
  method: string;
  headers: Record<string, string>;
  resourceType: string;
}

/** What `intercept` made of a request. */
export type Verdict =
  | { action: 'abort' | 'continue' }
  | { action: 'respond'; response: Omit<InterceptedResponse, 'body'>; base64: string };

export interface Picture {
  kind: 'picture';
  base64: string;
  warnings: string[];
}

export type ToBrowserProcess = PictureRequest | { kind: 'verdict'; id: number; verdict: Verdict };
export type FromBrowserProcess = PageRequest | Picture | { kind: 'failure'; message: string };
