/** @param {{ state: 'online' | 'away', note?: string }} props */
export function Status({ state, note }) {
  return <span className={state}>{note ?? state}</span>;
}
