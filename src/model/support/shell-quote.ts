/** Text as one word of a command that the user will paste into a shell. */
export function shellQuote(word: string, platform: string = process.platform): string {
  if (/^[\w@+=:,./-]+$/.test(word)) return word;
  if (platform === 'win32')
    return `"${word.replace(/(\\*)"/g, '$1$1\\"').replace(/\\+$/, '$&$&')}"`;
  const readsBetterInDoubleQuotes = word.includes("'") && !/["$`\\!]/.test(word);
  return readsBetterInDoubleQuotes ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** What stands before a command to give it a variable. On Windows it is for cmd.exe. */
export const setVariable = (
  name: string,
  value: string,
  platform: string = process.platform,
): string => (platform === 'win32' ? `set "${name}=${value}" && ` : `${name}=${value} `);

/** cmd.exe hands single quotes on as part of the word. */
export const withoutQuotes = (word: string): string => word.replace(/^'(.*)'$/s, '$1');
