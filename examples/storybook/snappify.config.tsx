import { defineConfig } from 'snappify';

export default defineConfig({
  checks: {
    checkRows: ({ find, expect }, count: number) => expect(find('li')).toHaveLength(count),
  },
  components: {
    BarChart: {
      cases: {
        'a week': {
          props: { data: [3, 1, 4, 1, 5, 9, 2] },
          checks: { checkSvg: true, checkAxes: 1, checkBars: true },
        },
      },
    },
  },
});
