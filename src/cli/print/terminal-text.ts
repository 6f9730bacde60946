/** Text from the user's files must not steer the terminal. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]/gu, (char) => JSON.stringify(char).slice(1, -1));

/** Prints a result: as JSON if that was asked for, or else as `text` gives it. */
export const print = ({ json }: { json?: boolean }, result: object, text: () => string): void =>
  console.log(
    // GitHub Actions takes `##[` anywhere in a line for the start of a command.
    json
      ? JSON.stringify(result, null, 2).replaceAll('##[', '##\\u005b')
      : printable(text()).replaceAll('##[', process.env.GITHUB_ACTIONS ? '##\\[' : '$&'),
  );
