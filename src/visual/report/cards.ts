import { faultsOf, needsApproval, type FileFailure, type Image, type Result } from '../results.ts';
import { markup, type Markup } from './html.ts';

export type ApprovalCommand = (result?: Result) => string;

/** Pictures wider than this would be too small at four to a row. */
const WIDE = 500;

const searchText = ({ source, component, title, variant, jsx, status }: Result): string =>
  [source, component, title, variant, jsx, status].join(' ').toLowerCase();

const picture = ({ file, width, height }: Image, alt: string): Markup =>
  markup`<img src="${file}" width="${width}" height="${height}" alt="${alt}" loading="lazy">`;

const figure = (image: Image | undefined, caption: string, title: string) =>
  image &&
  markup`<figure><figcaption>${caption}</figcaption>
    <a class="frame" href="${image.file}">${picture(image, `${caption}: ${title}`)}</a></figure>`;

/** Both pictures keep their own size within the larger, so that they line up. */
function slider({ images: { before, after, difference } }: Result) {
  if (!before || !after || !difference) return undefined;
  const layer = (image: Image, name: string) =>
    markup`<div class="${name}"><div style="width:${(100 * image.width) / difference.width}%">${picture(image, '')}</div></div>`;
  return markup`<figure class="slider"><figcaption>Before | after</figcaption>
    <div class="frame"><div class="layers" style="width:${difference.width}px">
      ${layer(after, 'under')}${layer(before, 'over')}
      <input type="range" value="50" aria-label="How much of the earlier picture shows">
    </div></div></figure>`;
}

export const command = (text: string): Markup =>
  markup`<div class="command"><code>${text}</code><button type="button">Copy</button></div>`;

function remarks({ checks, blocked, notFound, notes, violations = [] }: Result) {
  const items = [
    ...checks.map(({ title, failure }) =>
      failure === undefined
        ? markup`<li class="passed">Passed: ${title}</li>`
        : markup`<li class="failed">Failed: ${title}</li>`,
    ),
    ...violations.map(
      ({ rule, help, elements, isNew }) =>
        markup`<li class="${isNew && 'failed'}">${isNew ? 'New violation' : 'Approved violation'}: ${help} (${rule})<pre>${elements.join('\n')}</pre></li>`,
    ),
    ...blocked.map((url) => markup`<li>Blocked: ${url}</li>`),
    ...notFound.map((url) => markup`<li>Not found: ${url}</li>`),
    ...notes.map((note) => markup`<li>${note}</li>`),
  ];
  return items.length > 0 && markup`<ul>${items}</ul>`;
}

const badge = (status: string): Markup =>
  markup`<span class="badge ${status}">${status === 'missing' ? 'new' : status}</span>`;

const source = (jsx: string): Markup => markup`<pre tabindex="0"><code>${jsx}</code></pre>`;

export function reviewCard(result: Result, approvalCommand?: ApprovalCommand): Markup {
  const { component, title, variant, change, images } = result;
  return markup`<article data-search="${searchText(result)}">
    <h3>${badge(result.status)} ${component}: ${title}</h3>
    <p class="quiet">${[result.source, variant, change].filter(Boolean).join(' · ')}</p>
    ${faultsOf(result).map((fault) => markup`<pre class="failed">${fault}</pre>`)}
    <div class="figures${(images.after?.width ?? 0) > WIDE && ' wide'}">
      ${figure(images.before, 'Before', title)}${figure(images.after, 'After', title)}
      ${figure(images.difference, 'Difference', title)}${slider(result)}
    </div>
    <details><summary>JSX</summary>${source(result.jsx)}</details>
    ${remarks(result)}${needsApproval(result) && approvalCommand && command(approvalCommand(result))}
  </article>`;
}

export const failureCard = ({ source: file, message }: FileFailure): Markup =>
  markup`<article data-search="${file.toLowerCase()} failed">
    <h3>${badge('failed')} ${file}</h3><pre class="failed">${message}</pre>
  </article>`;

/** One case, at all its viewports. */
export function galleryCard(results: Result[]): Markup {
  const { title, jsx } = results[0]!;
  const flagged = new Set(results.map(({ status }) => status).filter((each) => each !== 'same'));
  const views = results.map(
    (result) => markup`${figure(result.images.after, result.variant, title)}${remarks(result)}`,
  );
  const isWide = results.some(({ images }) => (images.after?.width ?? 0) > WIDE);
  return markup`<article class="${isWide && 'wide'}" data-search="${[...new Set(results.map(searchText))].join(' ')}">
    <h4>${[...flagged].map(badge)} ${title}</h4>${views}${source(jsx)}
  </article>`;
}
