import { closest, distance } from 'fastest-levenshtein';

/** "Did you mean ...?" where a known name is close, or else the known names. */
export function suggest(name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  return nearest ? `Did you mean "${nearest}"?` : `Use one of: ${known.join(', ')}.`;
}

export function nearestName(name: string, known: readonly string[]): string | undefined {
  const nearest = known.length > 0 ? closest(name, known) : '';
  const isClose =
    distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, name.length / 3) ||
    nearest.startsWith(name);
  return isClose && nearest ? nearest : undefined;
}
