export interface Viewport {
  width: number;
  height: number;
}

export type ColorScheme = 'light' | 'dark';

/** The answer to a request. Give at most one of `body`, `json` and `file`. */
export interface Reply {
  /** @default 200 */
  status?: number;
  /** @default what `json` or the name of `file` implies, else `text/plain` */
  contentType?: string;
  body?: string;
  json?: unknown;
  /** From the project root. */
  file?: string;
}

/** The config file's `visual` key. It is read without being run, so its values are literals. */
export interface VisualSettings {
  /**
   * Each case is photographed at each of these. The name is part of the baseline's name.
   * @default { desktop: { width: 1280, height: 720 } }
   */
  viewports?: Record<string, Viewport>;
  /** @default ['light'] */
  colorSchemes?: ColorScheme[];
  /** @default 1 */
  deviceScaleFactor?: number;
  /** Crops a picture to what this selector matches. By default it holds all that the case draws. */
  targetSelector?: string;
  /** Selectors of elements to paint over. */
  masks?: string[];
  /**
   * How far a pixel's color may move and still count as the same, from 0 to 1.
   * @default 0.01
   */
  threshold?: number;
  /**
   * How many pixels of a picture may differ.
   * @default 0
   */
  maxDiffPixels?: number;
  /**
   * Global stylesheets: files from the project root, or paths into packages.
   * @default those that the application's root imports
   */
  stylesheets?: string[];
  /** Folders whose files are served from `/`, besides Vite's public folder. */
  serve?: string[];
  /** Answers by URL, or by path for the page's own origin. `*` stands for any text. */
  replies?: Record<string, Reply>;
  /** The path or command of Chromium, Chrome or Edge. By default one is looked for. */
  browser?: string;
  /** The Vite config file, or `false` for none. By default the project's own, if it has one. */
  viteConfig?: string | false;
  /**
   * Milliseconds that one picture may take.
   * @default 15000
   */
  timeout?: number;
}
