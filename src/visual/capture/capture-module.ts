import { messageOf } from '../../model/errors.ts';
import { baselineName } from '../../store/baseline-name.ts';
import type { BundledModule } from '../bundle/bundle.ts';
import type { ListedCase } from '../page-api.ts';
import type { Capture, FileFailure, Violation } from '../results.ts';
import type { Variant } from '../variants.ts';
import { findViolations } from './accessibility.ts';
import { captureCase, type CasePicture } from './capture-case.ts';
import type { CasePage } from './case-page.ts';

export interface CaptureRun {
  variants: Variant[];
  /** A picture that equals this one needs no second take. */
  baselineOf(name: string): Buffer | undefined;
  /** The script of axe-core, where violations are wanted. */
  axe?: string;
  wants(name: string, listed: ListedCase): boolean;
  receive(capture: Capture, picture: Buffer | undefined): void;
}

/**
 * The cases share a page, as those of a test file share their modules. It is loaded afresh after
 * one that fails or leaves something behind.
 */
async function captureVariant(
  page: CasePage,
  module: BundledModule,
  variant: Variant,
  cases: ListedCase[],
  session: CaptureRun,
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
    const baseline = session.baselineOf(name);
    const notes = new Set<string>();
    let taken: CasePicture | undefined;
    let error: string | undefined;
    let violations: Violation[] | undefined;
    await page.prepare();
    const { traffic } = page.tab;
    try {
      if (!clean) await page.limited(() => page.load(module, variant));
      taken = await page.limited(() => captureCase(page, index, baseline, notes));
      error = taken.error;
      const { axe } = session;
      if (axe && session.wants(name, listed))
        violations = await page.limited(() => findViolations(page.tab, axe));
      clean = await page.limited(() => page.call('clear'));
    } catch (thrown) {
      error = messageOf(thrown);
      clean = false;
    }
    const refused = traffic.takeRefused();
    for (const message of page.uncaught.splice(0)) {
      // A component that does not handle a request that we refused is not at fault.
      if (refused.blocked.length + refused.notFound.length > 0) notes.add(`Uncaught: ${message}`);
      else error ??= `It threw: ${message}`;
    }
    if (!session.wants(name, listed)) continue;
    const found = { error, checks: taken?.checks ?? [], ...refused, notes: [...notes], violations };
    session.receive({ ...listed, source, variant: variant.name, name, ...found }, taken?.picture);
  }
}

/** Photographs the wanted cases of a module, and returns the names of all its baselines. */
export async function captureModule(
  page: CasePage,
  module: BundledModule,
  session: CaptureRun,
): Promise<string[] | FileFailure> {
  const { source } = module;
  let cases: ListedCase[];
  await page.prepare();
  try {
    cases = await page.limited(() => page.load(module, session.variants[0]!));
  } catch (error) {
    return { source, message: `It could not be loaded: ${messageOf(error)}` };
  }
  for (const variant of session.variants) {
    await captureVariant(page, module, variant, cases, session);
  }
  return session.variants.flatMap(({ name }) =>
    cases.map((listed) => baselineName(source, listed, name)),
  );
}
