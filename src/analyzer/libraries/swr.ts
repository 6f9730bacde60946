import type { Type } from 'typescript/sync';
import { answerOf } from '../../model/data.ts';
import { callOf, importOf, objectOf } from '../../model/value.ts';
import { evaluate, patternOf } from '../data/evaluate.ts';
import { queryResult, typeAt, typeOfMember } from '../data/data-read.ts';
import { querySource } from '../data/query-function.ts';
import { isFunctionNode, returnsOf } from '../syntax/nodes.ts';
import { HOOKS, within, type Library } from './library.ts';

export const swr: Library = {
  modules: [within('swr')],
  reads({ scope, call, name, from, made }) {
    const [first, fetcher] = call.arguments;
    if (
      made ||
      !first ||
      !/^(default|useSWR(Immutable)?)$/.test(name) ||
      /mutation|infinite|subscription/.test(from)
    )
      return undefined;
    const written = evaluate(scope, { node: first });
    const [returned] = isFunctionNode(written.node) ? returnsOf(written.node) : [];
    const whole = patternOf(scope, returned ? { ...written, node: returned } : written);
    const key = typeof whole === 'string' ? whole.replace(/\?.*/s, '') : whole;
    const found = querySource(scope, {
      byKey: {
        key,
        answer: callOf(answerOf('swr'), importOf('swr', 'SWRConfig'), key),
        isInner: true,
      },
      fn: fetcher && { node: fetcher },
      typeOfData: () => typeOfMember(scope, typeAt(scope, call), 'data'),
    });
    const typeOf = (): Type | undefined =>
      typeOfMember(scope, typeAt(scope, call), 'data') ?? found!.typeOf();
    return (
      found && {
        ...found,
        typeOf,
        gives: queryResult,
        suspends: /suspense: true/.test(call.getText()),
      }
    );
  },
  provider: {
    id: 'swr',
    uses: ['default', HOOKS],
    providers: ['SWRConfig'],
    isFresh: true,
    wrappers: () => [
      {
        type: importOf('swr', 'SWRConfig'),
        props: {
          value: objectOf({
            provider: { kind: 'function', returns: { kind: 'builtIn', name: 'Map', args: [] } },
            dedupingInterval: 0,
          }),
        },
        isOptional: true,
      },
    ],
  },
};
