import { messageOf } from '../../model/errors.ts';
import { baselineName } from '../baselines/baseline-name.ts';
import type { Baselines } from '../baselines/baselines.ts';
import type { BundledModule } from '../bundle/bundle.ts';
import type { Capture, FileFailure } from '../outcome.ts';
import type { ListedCase } from '../stage.ts';
import type { Variant } from '../variants.ts';
import type { Booth } from './booth.ts';
import { captureCase, type Shot } from './capture-case.ts';

export interface Session {
  variants: Variant[];
  baselines: Baselines;
  wants(name: string, listed: ListedCase): boolean;
  receive(capture: Capture, picture: Buffer | undefined): void;
}

/**
 * The cases share a page, as those of a test file share their modules. It is loaded afresh after
 * one that fails or leaves something behind.
 */
async function captureVariant(
  booth: Booth,
  module: BundledModule,
  variant: Variant,
  cases: ListedCase[],
  session: Session,
): Promise<void> {
  const { source } = module;
  const named = cases.map((listed) => ({
    listed,
    name: baselineName(source, listed, variant.name),
  }));
  // Earlier cases run even if unwanted, so that a filter cannot change what a picture shows.
  const end = named.findLastIndex(({ name, listed }) => session.wants(name, listed)) + 1;
  let clean = variant === session.variants[0];
  for (const [index, { listed, name }] of named.slice(0, end).entries()) {
    const baseline = session.baselines.read(name);
    const notes = new Set<string>();
    let shot: Shot | undefined;
    let error: string | undefined;
    await booth.prepare();
    const { traffic } = booth.tab;
    try {
      if (!clean) await booth.limited(() => booth.load(module, variant));
      shot = await booth.limited(() => captureCase(booth, index, baseline, notes));
      error = shot.error;
      clean = await booth.limited(() => booth.call('clear'));
    } catch (thrown) {
      error = messageOf(thrown);
      clean = false;
    }
    const refused = traffic.takeRefused();
    for (const message of booth.uncaught.splice(0)) {
      // A component that does not handle a request that we refused is not at fault.
      if (refused.blocked.length + refused.notFound.length > 0) notes.add(`Uncaught: ${message}`);
      else error ??= `It threw: ${message}`;
    }
    if (!session.wants(name, listed)) continue;
    const found = { error, checks: shot?.checks ?? [], ...refused, notes: [...notes] };
    session.receive({ ...listed, source, variant: variant.name, name, ...found }, shot?.picture);
  }
}

/** Photographs the wanted cases of a module, and returns the names of all its baselines. */
export async function captureModule(
  booth: Booth,
  module: BundledModule,
  session: Session,
): Promise<string[] | FileFailure> {
  const { source } = module;
  let cases: ListedCase[];
  await booth.prepare();
  try {
    cases = await booth.limited(() => booth.load(module, session.variants[0]!));
  } catch (error) {
    return { source, message: `It could not be loaded: ${messageOf(error)}` };
  }
  for (const variant of session.variants) {
    await captureVariant(booth, module, variant, cases, session);
  }
  return session.variants.flatMap(({ name }) =>
    cases.map((listed) => baselineName(source, listed, name)),
  );
}
