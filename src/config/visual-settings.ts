import * as v from 'valibot';
import type { VisualSettings } from '../model/visual-settings.ts';
import { dataAt, entriesOf, labelOf, refuse, type Cursor } from './cursor.ts';
import { visualSchema } from './visual-schema.ts';

export function readVisualSettings(cursor: Cursor): VisualSettings {
  entriesOf(cursor, Object.keys(visualSchema.entries));
  const result = v.safeParse(visualSchema, dataAt(cursor));
  if (result.success) return result.output;
  const [issue] = result.issues;
  const at = (issue.path ?? []).reduce(
    (outer, { key }) =>
      (outer.tree.form === 'object' && entriesOf(outer).get(String(key))) || outer,
    cursor,
  );
  return refuse(at, `${labelOf(at)} is not valid.`, `${issue.message}.`);
}
