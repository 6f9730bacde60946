import { builtinHandlers, builtinImporters, builtinResolvers, parse } from 'react-docgen';
import { firstLineOf, SnappifyError } from '../../model/errors.ts';
import type { Validated } from '../../model/validators.ts';

/**
 * The validators of a file's exported components, read no further than jest-auto-snapshots read
 * them: its stored snapshots depend on what it could not see.
 */
export function readValidators(file: string, text: string): Validated[] {
  const { propTypeHandler, displayNameHandler, componentDocblockHandler } = builtinHandlers;
  try {
    return parse(text, {
      resolver: new builtinResolvers.FindExportedDefinitionsResolver(),
      importer: builtinImporters.ignoreImporter,
      handlers: [propTypeHandler, displayNameHandler, componentDocblockHandler],
      babelOptions: { filename: file, babelrc: false, configFile: false, highlightCode: false },
    }).map(({ displayName = '', description = '', props = {} }) => ({
      names: [displayName, description],
      props: Object.entries(props).flatMap(([name, { type, required = false }]) =>
        type ? [{ name, isRequired: required, validator: type }] : [],
      ),
    }));
  } catch (error) {
    throw new SnappifyError({
      file,
      cause: `Its propTypes could not be read: ${firstLineOf(error)}`,
      remedy:
        "Give the path of the file that defines the component, or import snap from 'snappify'.",
    });
  }
}
