const VERBS =
  /^(use|get|list|fetch|find|load|retrieve|read|query|all|many|one|first|unique|by|id|api|client|service)$/;

/** A noun for what a source gives: `listInvoices` gives `invoices`, and `customer.list` gives `customers`. */
export function nounOf(word: string): string {
  const words =
    word
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  const nouns = words.filter((each) => !VERBS.test(each));
  const noun = camelCase(nouns.length > 0 ? nouns : ['data']);
  return words.some((each) => /^(list|many)$/.test(each)) && !noun.endsWith('s')
    ? `${noun}s`
    : noun;
}

export const camelCase = (words: string[]): string =>
  words.map((word, at) => (at === 0 ? word : word[0]!.toUpperCase() + word.slice(1))).join('');
