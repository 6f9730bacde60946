import { conformEntries } from '../../fixtures/values/conform.ts';
import { ROOT } from '../../fixtures/values/value-path.ts';
import { isTagged, keyOf, partsOf, type Props, type Value } from '../../model/value.ts';
import { chunksOf } from '../search/shrink.ts';
import type { Candidate } from '../search/space.ts';

const leavesOf = (value: Value): Value[] => [value, ...partsOf(value).flatMap(leavesOf)];

function* smallerEntries(entries: Props, usual: Set<Value>): Generator<Props> {
  for (const [name, value] of Object.entries(entries))
    for (const smaller of smallerThan(value, usual)) yield { ...entries, [name]: smaller };
}

/** Ever nearer to the number itself, which finds a threshold in a few steps. */
function* nearerToZero(number: number): Generator<number> {
  const whole = Math.trunc(number);
  for (let gap = whole; gap !== 0; gap = Math.trunc(gap / 2)) yield whole - gap;
  if (whole !== number) yield whole || 0;
}

/** The usual texts and numbers stay, since they read better than smaller ones. */
function* smallerThan(value: Value, usual: Set<Value>): Generator<Value> {
  if (Array.isArray(value)) {
    for (const cut of chunksOf([...value.keys()])) yield value.filter((_, at) => !cut.includes(at));
    for (const [at, item] of value.entries())
      for (const smaller of smallerThan(item, usual)) yield value.with(at, smaller);
  } else if (isTagged(value) && value.kind === 'object') {
    const entries = Object.entries(value.entries);
    for (const cut of chunksOf(entries))
      yield { ...value, entries: Object.fromEntries(entries.filter((one) => !cut.includes(one))) };
    for (const smaller of smallerEntries(value.entries, usual))
      yield { ...value, entries: smaller };
  } else if (typeof value === 'number' && !usual.has(value)) yield* nearerToZero(value);
  else if (typeof value === 'string' && !usual.has(value)) {
    const letters = Array.from(value);
    for (const cut of chunksOf([...letters.keys()]))
      yield letters.filter((_, at) => !cut.includes(at)).join('');
  }
}

/** The candidate with one value made smaller, in each way that its types allow. */
export function* withSmallerValues(candidate: Candidate): Generator<Candidate> {
  const { types, required, all } = candidate.plan;
  const usual = new Set(leavesOf([...Object.values(required), ...Object.values(all)]));
  for (const props of smallerEntries(candidate.props, usual)) {
    const fitted = conformEntries(types, props, types.variant, ROOT).value;
    if (keyOf(fitted) === keyOf(props)) yield { ...candidate, props };
  }
}
