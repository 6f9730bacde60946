import { createHash } from 'node:crypto';
import { groupBy } from '../../model/support/group-by.ts';
import { count } from '../../model/support/text.ts';
import { needsApproval, STATUSES, tallyOf, type PictureResults, type Result } from '../results.ts';
import { command, failureCard, galleryCard, reviewCard, type ApprovalCommand } from './cards.ts';
import { markup, Markup } from './html.ts';
import { enliven } from './script.ts';
import { STYLE } from './style.ts';

function review({ results, failures }: PictureResults, approvalCommand?: ApprovalCommand) {
  // A new picture that is already approved has no baseline to compare with.
  const open = results.filter(
    ({ status, change }) => status !== 'same' && (status !== 'approved' || change),
  );
  if (open.length + failures.length === 0) return undefined;
  const byCause = groupBy(
    open.filter(({ cause }) => cause),
    ({ cause }) => cause!,
  )
    .sort((a, b) => b.length - a.length)
    .map(
      (
        own,
      ) => markup`<section><h3>Most likely from ${own[0]!.cause}: ${count(own.length, 'picture')}</h3>
${own.map((each) => reviewCard(each, approvalCommand))}</section>`,
    );
  const cards = STATUSES.map((status) => [
    status === 'failed' && failures.map(failureCard),
    open
      .filter((each) => each.status === status && !each.cause)
      .map((each) => reviewCard(each, approvalCommand)),
  ]);
  const all =
    approvalCommand &&
    open.filter(needsApproval).length > 1 &&
    markup`<p>Approve all:</p>${command(approvalCommand())}`;
  return markup`<section id="review"><h2>To review</h2>${byCause}${cards}${all}</section>`;
}

function gallery(results: Result[]): Markup {
  const components = groupBy(results, ({ source, component }) => `${source}#${component}`).map(
    (own) => markup`<section>
      <h3>${own[0]!.component} <span class="quiet">${own[0]!.source}</span></h3>
      <div class="cases">${groupBy(own, ({ title }) => title).map(galleryCard)}</div>
    </section>`,
  );
  return markup`<section id="gallery"><h2>Gallery</h2>${components}</section>`;
}

/** Without a command, there is nothing to approve. */
export function reportPage(outcome: PictureResults, approvalCommand?: ApprovalCommand): string {
  const script = `(${String(enliven)})()`;
  const digest = createHash('sha256').update(script).digest('base64');
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="content-security-policy" content="script-src 'sha256-${digest}'">
<title>Snappify: ${tallyOf(outcome.results)}</title>
<link rel="icon" href="data:,">
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header>
  <h1>Snappify</h1>
  <p>${tallyOf(outcome.results)} <span class="quiet">on ${outcome.system}</span></p>
  <a href="#gallery">Gallery</a>
  <input type="search" aria-label="Search" placeholder="Search (press /)">
</header>
<main>
  ${outcome.notices.map((notice) => markup`<p class="notice">${notice}</p>`)}
  <p role="status"></p>
  ${review(outcome, approvalCommand)}${gallery(outcome.results)}
</main>
<script>${new Markup(script)}</script>
</body>
</html>
`.text;
}
