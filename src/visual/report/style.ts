export const STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f5f6f8, #15171c);
  --card: light-dark(#fff, #1f2229);
  --line: light-dark(#d9dde3, #3a3f4a);
  --quiet: light-dark(#59616e, #a3abb9);
  --accent: light-dark(#1d5fd1, #8ab4ff);
  --bad: light-dark(#b3261e, #ff9a92);
  --warn: light-dark(#8a5300, #f3c06b);
  --good: light-dark(#1b6e38, #82d49f);
  scroll-padding-top: 7rem;
}
* { box-sizing: border-box; min-width: 0; }
[hidden], [role=status]:empty { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
body { margin: 0; background: var(--page); font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
a { color: var(--accent); }
header {
  position: sticky; top: 0; z-index: 2; display: flex; flex-wrap: wrap; align-items: center;
  gap: .25rem 1rem; padding: .6rem 1rem; background: var(--card); border-bottom: 1px solid var(--line);
}
header p { flex: 1 1 10rem; }
h1, h2, h3, h4, p, figure, ul, pre { margin: 0; }
h1, h2 { font-size: 1.15rem; }
h3, h4 { font-size: 1rem; }
main, section, article { display: grid; gap: .6rem; align-content: start; }
main { gap: 1.5rem; max-width: 100rem; margin: auto; padding: 1rem; }
article, .notice { padding: .8rem; background: var(--card); border: 1px solid var(--line); border-radius: 8px; }
.notice { border-color: var(--warn); }
input[type=search], button {
  padding: .3rem .7rem; font: inherit; color: inherit; background: var(--page);
  border: 1px solid var(--line); border-radius: 6px;
}
input[type=search] { flex: 0 1 18rem; }
.quiet, figcaption, summary, li { color: var(--quiet); font-size: .85rem; font-weight: normal; }
ul { padding-left: 1.1rem; }
pre, code { font: .8rem/1.45 ui-monospace, monospace; }
pre, .command code { padding: .45rem .6rem; background: var(--page); border-radius: 6px; white-space: pre-wrap; }
pre[tabindex] { max-height: 12rem; overflow: auto; }
.badge { margin-right: .3rem; padding: 0 .5rem; border: 1px solid; border-radius: 1rem; font-size: .8rem; }
.failed { color: var(--bad); }
.changed { color: var(--warn); }
.missing { color: var(--accent); }
.approved, .passed { color: var(--good); }
.command { display: flex; gap: .5rem; align-items: start; }
.command code { flex: 1; }
section > .command code { background: var(--card); }
.command button { flex: none; cursor: pointer; }
.figures, .cases { display: grid; gap: .6rem; }
.figures { grid-template-columns: repeat(auto-fit, minmax(min(13rem, 100%), 1fr)); }
.figures.wide { grid-template-columns: repeat(auto-fit, minmax(min(56rem, 100%), 1fr)); }
.cases .wide { grid-column: 1 / -1; }
.cases .wide .frame { max-height: 48rem; }
.cases { grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr)); }
.frame { display: block; width: fit-content; max-width: 100%; background: var(--page); border: 1px solid var(--line); }
img { display: block; max-width: 100%; height: auto; }
.cases .frame { max-height: 20rem; overflow: hidden; }
.layers { --split: 50%; position: relative; display: grid; max-width: 100%; }
.under, .over { grid-area: 1 / 1; background: var(--page); }
.over { clip-path: inset(0 calc(100% - var(--split)) 0 0); }
.layers::after {
  content: ''; position: absolute; inset: 0 auto 0 calc(var(--split) - 1px); width: 2px;
  background: #1d5fd1; pointer-events: none;
}
.layers input { z-index: 1; grid-area: 2 / 1; width: 100%; margin: .25rem 0; accent-color: var(--accent); }
@media (max-width: 40rem) {
  header { position: static; }
  input[type=search] { flex: 1 1 100%; }
}
`;
