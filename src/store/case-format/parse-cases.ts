import type { Case, CaseFile, KeptCases } from '../../model/case.ts';
import { asData } from '../../model/data.ts';
import { messageOf, SnappifyError } from '../../model/errors.ts';
import { isRecord } from './readers.ts';
import { storedFile, VERSION, type StoredCase, type StoredExport } from './schema.ts';

const START_AFRESH = 'or delete the file to choose its cases afresh.';

/** Reads the text of a case file. `file` names it in errors. */
export function parseCases(text: string, file: string): CaseFile {
  const marker = text.search(/^(?:<{7}|={7}|>{7}|\|{7})/m);
  if (marker >= 0) {
    throw new SnappifyError({
      file,
      line: text.slice(0, marker).split('\n').length,
      cause: 'This case file has merge conflict markers.',
      remedy: `Resolve the conflict (either side will do), ${START_AFRESH}`,
    });
  }
  try {
    const data: unknown = JSON.parse(text);
    refuseNewer(data, file);
    const { exports } = storedFile(data, '');
    return Object.fromEntries(
      Object.entries(exports).map(([name, stored]) => [name, fromStored(stored)]),
    );
  } catch (error) {
    if (error instanceof SnappifyError) throw error;
    throw new SnappifyError(
      {
        file,
        cause: `This case file is damaged: ${messageOf(error).replace(/\s+/g, ' ')}.`,
        remedy: `Restore it from version control, ${START_AFRESH}`,
      },
      { cause: error },
    );
  }
}

function refuseNewer(data: unknown, file: string): void {
  if (isRecord(data) && typeof data.version === 'number' && data.version > VERSION) {
    throw new SnappifyError({
      file,
      cause: `This case file has format version ${data.version}, from a newer Snappify; this one reads up to version ${VERSION}.`,
      remedy: 'Upgrade Snappify.',
    });
  }
}

function fromStored({ surroundings = [], cases, interactions, ...rest }: StoredExport): KeptCases {
  const read = ({ data = {}, props, ...stored }: StoredCase): Case => ({
    surroundings: [...surroundings],
    ...stored,
    props: { ...props, ...asData(data) },
  });
  return {
    cases: cases.map(read),
    ...(interactions && { interactions: interactions.map(read) }),
    ...rest,
  };
}
