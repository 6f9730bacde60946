import type { Hints } from '../../model/hint.ts';
import type { Library } from './library.ts';

export const radix: Library = {
  modules: ['radix-ui', /^@radix-ui\/react-/],
  hints(name): Hints {
    // Both hand their props to a child, which text cannot take.
    if (/(^|\.)Slot(\.Root)?$|Portal$/.test(name)) return { children: { usedAs: 'element' } };
    return name.endsWith('Item') ? { value: { refuses: ['empty'] } } : {};
  },
};
