import { leadOf } from '../../fixtures/cases/planned-cases.ts';
import { ALL_PROPS, firstTitleOf, titleOf } from '../../fixtures/cases/titles.ts';
import type { Case, Surrounding } from '../../model/case.ts';
import { withPropsOnly } from '../../model/component.ts';
import { hasData } from '../../model/data.ts';
import { propAt } from '../../model/value.ts';
import type { Search } from './explore.ts';
import type { Candidate } from './space.ts';
import { quickKey, type Tweak } from './tweaks.ts';

function nameOf({ type }: Surrounding): string {
  if (typeof type === 'string') return type;
  const file = type.from
    .replace(/(\/index)?\.[jt]sx?$/, '')
    .split('/')
    .at(-1)!;
  return [type.name === 'default' ? file : type.name, ...(type.members ?? [])].join('.');
}

const lacking = (from: Case, other: Case): string[] =>
  from.surroundings
    .filter(({ id }) => !other.surroundings.some((outer) => outer.id === id))
    .map(nameOf);

/** What sets a candidate apart from `plain`, with what changes the output first. */
function partsOf({ space, judge }: Search, candidate: Candidate, plain: Candidate): string[] {
  const rankOf = (tweak: Tweak): number =>
    Number(judge.idle.has(tweak)) * 2 + Number(tweak.isPlain ?? 0);
  const usual = space.tweaksIn(plain);
  const tweaks = space.tweaksIn(candidate).filter((tweak) => !usual.includes(tweak));
  const unnamed = Object.keys(candidate.props).filter(
    (name) =>
      quickKey(propAt(candidate.props, name)) !== quickKey(propAt(plain.props, name)) &&
      !tweaks.some((tweak) => tweak.name === name),
  );
  const [added, dropped] = [lacking(candidate, plain), lacking(plain, candidate)];
  const first = space.plans[0]!;
  const lead = candidate.plan === first ? '' : leadOf(candidate.plan, first).title;
  const parts = [
    ...(added.length > 0
      ? added.map((name) => `inside ${name}`)
      : dropped.map((name) => `outside ${name}`)),
    ...lead.split(', ').filter((part) => part.includes(': ')),
    ...tweaks.toSorted((a, b) => rankOf(a) - rankOf(b)).map(({ part }) => part),
    ...unnamed.filter((name) => !lead.includes(`${name}: `)).map((name) => `with ${name}`),
  ];
  return [...new Set(parts)];
}

const bare = ({ space }: Search, candidate: Candidate): Candidate =>
  space.without(candidate, space.extrasOf(candidate));

export function titleOfLeast(search: Search, least: Candidate): string {
  const parts = partsOf(search, least, bare(search, least));
  return parts.length === 0
    ? firstTitleOf(hasData(least) ? search.space.component : withPropsOnly(search.space.component))
    : `required props, ${titleOf(parts)}`;
}

export function titleOfFullest({ plan, props }: Candidate): string {
  const absent = Object.keys(plan.all).filter((name) => !Object.hasOwn(props, name));
  return absent.length === 0 ? ALL_PROPS : `${ALL_PROPS} but ${titleOf(absent)}`;
}

export function titleOfOther(search: Search, candidate: Candidate): string {
  const firstRender = search.judge.firstRender.candidate;
  const absent = Object.keys(firstRender.props).filter(
    (name) => !Object.hasOwn(candidate.props, name),
  );
  return (
    titleOf([
      ...partsOf(search, candidate, firstRender),
      ...absent.map((name) => `without ${name}`),
    ]) ||
    titleOf(partsOf(search, candidate, bare(search, candidate))) ||
    'main content only'
  );
}
