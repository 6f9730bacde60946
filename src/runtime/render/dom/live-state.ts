/** These read as empty when given text of another form, which the attribute then still shows. */
const REFUSES_TEXT = /^(number|date|datetime-local|month|week|time)$/;

/** Writes what a control holds, which markup does not show, into the attributes of its copy. */
export function copyLiveState(source: Element, copy: Element): void {
  switch (source.localName) {
    case 'input': {
      const { type, value, checked, indeterminate } = source as HTMLInputElement;
      if (type === 'checkbox' || type === 'radio') {
        copy.toggleAttribute('checked', checked);
        copy.toggleAttribute('indeterminate', indeterminate);
      } else if (value || (source.hasAttribute('value') && !REFUSES_TEXT.test(type))) {
        copy.setAttribute('value', value);
      }
      break;
    }
    case 'textarea':
      copy.textContent = (source as HTMLTextAreaElement).value;
      break;
    case 'option':
      copy.toggleAttribute('selected', (source as HTMLOptionElement).selected);
      break;
    case 'audio':
    case 'video':
      if ((source as HTMLMediaElement).muted) copy.setAttribute('muted', '');
  }
}
