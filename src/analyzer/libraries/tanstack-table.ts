import type { Shape } from '../../model/shape.ts';
import { callOf, importOf, objectOf, type Step } from '../../model/value.ts';
import { constant, type Library } from './library.ts';

const FROM = '@tanstack/react-table';

/** How to get from a table to each of its parts. */
const PARTS: Record<string, Step[]> = {
  Table: [],
  Row: [{ name: 'getRow', args: ['0'] }],
  Column: [{ name: 'getAllColumns', args: [] }, { name: '0' }],
  Header: [{ name: 'getFlatHeaders', args: [] }, { name: '0' }],
  Cell: [{ name: 'getRow', args: ['0'] }, { name: 'getAllCells', args: [] }, { name: '0' }],
};

export const tanStackTable: Library = {
  modules: ['@tanstack/react-table', '@tanstack/table-core'],
  make(name, argument) {
    if (!Object.hasOwn(PARTS, name)) return undefined;
    const steps = PARTS[name]!;
    const column = objectOf({
      id: 'name',
      header: 'Name',
      accessorFn: { kind: 'function', returns: 'name' },
    });
    const options: Record<string, Shape> = {
      data: { kind: 'tuple', items: [argument(0)] },
      columns: constant([column]),
      getCoreRowModel: constant(callOf(importOf(FROM, 'getCoreRowModel'))),
      // The data is new in each render, which would otherwise reset the table without end.
      autoResetAll: { kind: 'literal', value: false },
    };
    const fields = Object.entries(options).map(([key, shape]) => ({
      name: key,
      shape,
      optional: false,
    }));
    const by = importOf(FROM, 'useReactTable');
    const table: Shape = { kind: 'made', by, args: [{ kind: 'object', fields }] };
    return steps.length > 0 ? { kind: 'branded', base: { ...table, steps } } : table;
  },
};
