import type { ColorScheme, Viewport, VisualSettings } from '../model/visual-settings.ts';

/** One way of looking at a case. */
export interface Variant {
  /** Part of a baseline's name: `desktop`, `phone.dark`, `phone@2x`. */
  name: string;
  viewport: Viewport;
  colorScheme: ColorScheme;
}

export function variantsOf({
  viewports = { desktop: { width: 1280, height: 720 } },
  colorSchemes = ['light'],
  deviceScaleFactor = 1,
}: VisualSettings): Variant[] {
  const scale = deviceScaleFactor === 1 ? '' : `@${deviceScaleFactor}x`;
  return Object.entries(viewports).flatMap(([name, viewport]) =>
    [...new Set(colorSchemes)].map((colorScheme) => ({
      name: `${name}${colorScheme === 'dark' ? '.dark' : ''}${scale}`,
      viewport,
      colorScheme,
    })),
  );
}
