import { render } from 'snappify';

export function toMarkup(fragment) {
  const box = document.createElement('div');
  box.append(fragment.cloneNode(true));
  return box.innerHTML;
}

export const markup = async (element, options?) => toMarkup(await render(element, options));
