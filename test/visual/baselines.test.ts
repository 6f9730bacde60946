import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { baselineName, sourceOfBaseline } from '../../src/store/baseline-name.ts';
import { compare } from '../../src/visual/baselines/compare.ts';
import { variantsOf } from '../../src/visual/variants.ts';

const nameOf = (title, variant = 'desktop', component = 'Button') =>
  baselineName('src/Button.tsx', { component, title, jsx: '' }, variant);

describe('baseline names', () => {
  test('are a stored format', () => {
    const variants = variantsOf({
      viewports: { phone: { width: 375, height: 667 } },
      colorSchemes: ['light', 'dark'],
      deviceScaleFactor: 2,
    });
    expect([
      nameOf('required props only', variantsOf({})[0].name),
      ...variants.map(({ name }) => nameOf('size="größer"', name, 'Card.Header')),
    ]).toMatchInlineSnapshot(`
      [
        "src/Button.tsx/Button.required-props-only.6a2f23.desktop.png",
        "src/Button.tsx/Card-Header.size-gro-er.ecabaf.phone@2x.png",
        "src/Button.tsx/Card-Header.size-gro-er.ecabaf.phone.dark@2x.png",
      ]
    `);
  });

  test('stay apart, short and in their folder, whatever the title', () => {
    const long = 'x'.repeat(300);
    const titles = ['n={1}', 'n={-1}', 'N={1}', '../../up', '大', '小', '', long, `${long}y`];
    const names = titles.map((title) => nameOf(title));
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(titles.length);
    for (const name of names) {
      expect(sourceOfBaseline(name)).toBe('src/Button.tsx');
      expect(name.length).toBeLessThan(100);
    }
  });

  test("do not match a person's own files", () => {
    expect(sourceOfBaseline('src/Button.tsx/design.png')).toBeUndefined();
  });
});

describe('compare', () => {
  const picture = (width, firstPixel = 200) => {
    const png = new PNG({ width, height: 4 });
    png.data.fill(Buffer.from([200, 200, 200, 255])).fill(firstPixel, 0, 3);
    return PNG.sync.write(png);
  };

  test('finds one slightly changed pixel, unless the settings allow it', () => {
    const pair = [picture(4), picture(4, 190)];
    expect(compare(...pair, {}).description).toBe('1 pixel differs');
    expect(compare(...pair, { threshold: 0.2 })).toBeUndefined();
    expect(compare(...pair, { maxDiffPixels: 1 })).toBeUndefined();
  });

  test('never allows a change of size', () => {
    const lenient = { threshold: 1, maxDiffPixels: 1000 };
    expect(compare(picture(4), picture(5), lenient).description).toContain('from 4×4 to 5×4');
  });

  test('says so when the baseline is not a picture', () => {
    expect(compare(Buffer.from('a pointer'), picture(4), {}).description).toContain('not a PNG');
  });
});
