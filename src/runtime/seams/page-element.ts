import type { Install } from '../data/answer.ts';

export const answerElement: Install = (patches, id) => {
  const element = Object.assign(document.createElement('div'), { id });
  document.body.append(element);
  patches.onRestore(() => element.remove());
};
