import type { FileState } from 'react-docgen';
import { messageOf, SnappifyError } from '../../model/errors.ts';
import type { Field } from '../../model/shape.ts';
import { relativeTo } from '../../model/support/paths.ts';
import { findCarriers } from './carriers.ts';
import { defaultsOf } from './defaults.ts';
import type { Aliases } from './locate-module.ts';
import { asObject, memberOf } from './members.ts';
import { openModules, parseModule } from './modules.ts';
import { fieldsOf } from './validators.ts';

export interface PropTypesResult {
  /** The variable, function or class that carries the propTypes; `Card.Header` for a member. */
  localName?: string;
  /** Where that is declared. */
  line: number;
  fields: Field[];
  notices: string[];
  /** The other files that were read, as absolute paths. */
  files: string[];
}

/** The propTypes of each definition in a file that has any, whether or not it is exported. */
export function readPropTypes(
  root: string,
  absolutePath: string,
  text: string,
  aliases: Aliases = {},
): PropTypesResult[] {
  // Only a subclass can have propTypes without naming them.
  if (!/\b(?:propTypes|extends)\b/.test(text)) return [];
  return findCarriers(parse(root, absolutePath, text)).flatMap(({ value, ...place }) => {
    const modules = openModules(aliases);
    const component = value({ modules, parameters: new Map(), underway: new Set() });
    const propTypes = memberOf(component, 'propTypes');
    const isAssigned = component.assigned?.some(({ keys }) => keys[0] === 'propTypes');
    const object = asObject(propTypes);
    if (!object && !isAssigned) return [];

    const { notices, files } = modules;
    if (!object) notices.add('Its propTypes could not be read.');
    const defaults = defaultsOf(component);
    const fields = (object ? fieldsOf(object, { root, notices, lookups: [] }) : []).map((field) =>
      defaults.has(field.name) ? { ...field, default: defaults.get(field.name) } : field,
    );
    files.delete(absolutePath);
    return [{ ...place, fields, notices: [...notices], files: [...files].sort() }];
  });
}

function parse(root: string, absolutePath: string, text: string): FileState {
  try {
    return parseModule(absolutePath, text);
  } catch (error) {
    const [message] = messageOf(error).replace(`${absolutePath}: `, '').split('\n');
    throw new SnappifyError(
      {
        file: relativeTo(root, absolutePath),
        line: (error as { loc?: { line: number } }).loc?.line,
        cause: `Its propTypes could not be read: ${message}`,
        remedy: 'Mend the syntax, or leave the file out with --ignore.',
      },
      { cause: error },
    );
  }
}
