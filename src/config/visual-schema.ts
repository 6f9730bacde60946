import * as v from 'valibot';
import type { VisualSettings } from '../model/visual-settings.ts';

const text = v.pipe(v.string(), v.nonEmpty('Expected text that is not empty'));
const between = (least: number, most: number) =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const whole = (least: number, most: number) => v.pipe(between(least, most), v.integer());

const viewportName = v.pipe(
  v.string(),
  v.regex(/^[A-Za-z0-9][\w-]*$/, 'A viewport is named with letters, digits, "-" and "_"'),
);

const viewports = v.pipe(
  v.record(viewportName, v.strictObject({ width: whole(1, 16384), height: whole(1, 16384) })),
  v.check((named) => Object.keys(named).length > 0, 'Expected at least one viewport'),
  v.check((named) => {
    const names = Object.keys(named);
    return new Set(names.map((name) => name.toLowerCase())).size === names.length;
  }, 'Two viewport names differ only in letter case'),
);

const reply = v.pipe(
  v.strictObject({
    status: v.optional(whole(200, 599)),
    contentType: v.optional(text),
    body: v.optional(v.string()),
    json: v.optional(v.unknown()),
    file: v.optional(text),
  }),
  v.check(
    ({ body, json, file }) => [body, json, file].filter((part) => part !== undefined).length <= 1,
    'A reply takes only one of body, json and file',
  ),
);

export const visualSchema = v.strictObject({
  viewports: v.optional(viewports),
  colorSchemes: v.optional(v.pipe(v.array(v.picklist(['light', 'dark'])), v.minLength(1))),
  deviceScaleFactor: v.optional(between(0.25, 4)),
  targetSelector: v.optional(text),
  masks: v.optional(v.array(text)),
  threshold: v.optional(between(0, 1)),
  maxDiffPixels: v.optional(whole(0, Number.MAX_SAFE_INTEGER)),
  stylesheets: v.optional(v.array(text)),
  serve: v.optional(v.array(text)),
  replies: v.optional(v.record(text, reply)),
  browser: v.optional(text),
  viteConfig: v.optional(v.union([text, v.literal(false)])),
  timeout: v.optional(whole(100, 3_600_000)),
}) satisfies v.GenericSchema<VisualSettings>;
