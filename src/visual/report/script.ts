/** The report's behaviour. It is written into the page as text, so it stands alone. */
export function enliven(): void {
  const search = document.querySelector<HTMLInputElement>('[type=search]')!;
  search.addEventListener('input', () => {
    const words = search.value.toLowerCase().split(/\s+/);
    for (const card of document.querySelectorAll('article')) {
      card.hidden = !words.every((word) => card.dataset['search']!.includes(word));
    }
    const shown = 'article:not([hidden])';
    for (const section of document.querySelectorAll('section')) {
      section.hidden = !section.querySelector(shown);
    }
    const status = document.querySelector(shown) ? '' : 'Nothing matches.';
    document.querySelector('[role=status]')!.textContent = status;
  });
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === search) return;
    event.preventDefault();
    search.focus();
  });
  for (const range of document.querySelectorAll<HTMLInputElement>('[type=range]')) {
    range.addEventListener('input', () => {
      range.parentElement!.style.setProperty('--split', `${range.value}%`);
    });
  }
  for (const button of document.querySelectorAll('.command button')) {
    button.addEventListener('click', () => {
      getSelection()!.selectAllChildren(button.previousElementSibling!);
      // The clipboard API is absent where CI serves the report over plain HTTP.
      button.textContent = document.execCommand('copy') ? 'Copied' : 'Selected';
    });
  }
}
