/** An export name for each title. Storybook's ids ignore letter case, so these differ beyond it. */
export function storyNames(titles: string[]): string[] {
  const taken = new Set<string>();
  return titles.map((title) => {
    const words = title.match(/[\p{L}\p{Nd}]+/gu) ?? [];
    const joined = words
      .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
      .join('');
    const stem = /^\p{L}/u.test(joined) ? joined : `Case${joined}`;
    let name = stem;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}Case${count}`;
    taken.add(name.toLowerCase());
    return name;
  });
}
