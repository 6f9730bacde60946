import type { Viewport } from '../../model/visual-settings.ts';

export interface ImageViewport extends Partial<Viewport> {
  deviceScaleFactor?: number;
  isMobile?: boolean;
  hasTouch?: boolean;
}

export interface InterceptedResponse {
  status?: number;
  headers?: Record<string, string>;
  contentType?: string;
  body?: string | Uint8Array;
}

/** A request of the page. Call one of `respond`, `abort` and `continue`. */
export interface InterceptedRequest {
  url(): string;
  method(): string;
  headers(): Record<string, string>;
  resourceType(): string;
  respond(response: InterceptedResponse): void;
  abort(): void;
  /** Leaves it to the `serve` folders. A request to another host is blocked. */
  continue(): void;
}

export interface ImageOptions {
  /** @default { width: 800, height: 600 } */
  viewport?: ImageViewport;
  /** Crops the picture to what this selector matches. */
  targetSelector?: string;
  /** Folders, from the working directory, whose files are served from `/`. */
  serve?: string[];
  intercept?: (request: InterceptedRequest) => unknown;
  /**
   * Waits up to 30 seconds for requests to end, rather than 3.
   * @default false
   */
  waitUntilNetworkIdle?: boolean;
  launch?: {
    executablePath?: string;
    args?: string[];
    headless?: boolean;
    slowMo?: number;
    timeout?: number;
    /** Wins over `viewport`. */
    defaultViewport?: ImageViewport;
  };
  screenshot?: {
    fullPage?: boolean;
    clip?: { x: number; y: number; width: number; height: number };
    omitBackground?: boolean;
    type?: 'png' | 'jpeg';
    quality?: number;
    /** Also saves the picture there. */
    path?: string;
  };
  /**
   * Prints the document's markup.
   * @default false
   */
  debug?: boolean;
}
