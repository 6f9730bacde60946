/** Text as one word of a command that the user will paste into a shell. */
export function shellQuote(word: string, platform: string = process.platform): string {
  if (/^[\w@+=:,./-]+$/.test(word)) return word;
  if (platform === 'win32')
    return `"${word.replace(/(\\*)"/g, '$1$1\\"').replace(/\\+$/, '$&$&')}"`;
  const readsBetterInDoubleQuotes = word.includes("'") && !/["$`\\!]/.test(word);
  return readsBetterInDoubleQuotes ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}
