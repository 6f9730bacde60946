// What is folded is stored, so these rules cannot change.

const ELEMENT_NODE = 1;
const MIN_RUN = 3;
const MAX_LIKEWISE = 200;
const MAX_SHAPES = 12;
const SHAPE = /^(path|circle|ellipse|rect|line|polyline|polygon|g)$/;
const DRAWING = /^(xmlns(:xlink)?|version|viewBox|focusable|stroke-(linecap|linejoin|width))$/;
const KIT_STATE = {
  classes: /^(Mui-focus(ed|Visible)|ant-[\w-]+-focused)$/,
  attributes: /^data-(focus(ed|-visible|-within)?|hover(ed)?|focus-visible-added)$/,
};

const isElement = (node: Node): node is Element => node.nodeType === ELEMENT_NODE;

function childrenOf(parent: Node): ChildNode[] {
  const children: ChildNode[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

const attributesOf = (element: Element): string[] =>
  element
    .getAttributeNames()
    .sort()
    .map((name) => `${name}="${element.getAttribute(name)}"`);

/** FNV-1a, since a page has no hash that does not wait. */
function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** An icon's shapes say nothing to a reader, and a digest tells as well that they changed. */
function foldIcon(svg: Element): void {
  const shapes = Array.from(svg.querySelectorAll('*'));
  const isIcon =
    shapes.length > 0 &&
    shapes.length <= MAX_SHAPES &&
    !svg.textContent?.trim() &&
    shapes.every((shape) => SHAPE.test(shape.localName) && !shape.hasAttribute('class'));
  if (!isIcon) return;
  const names = svg
    .getAttributeNames()
    .filter(
      (name) => DRAWING.test(name) || /^(currentColor|none|1em)$/.test(svg.getAttribute(name)!),
    )
    .sort();
  const drawing = [
    names.map((name) => [name, svg.getAttribute(name)]),
    shapes.map((shape) => [shape.localName, attributesOf(shape)]),
  ];
  for (const name of names) svg.removeAttribute(name);
  for (const child of childrenOf(svg)) child.remove();
  svg.setAttribute('data-drawing', digestOf(JSON.stringify(drawing)));
}

/** The values in which a node differs from its model. Undefined where their tags differ. */
function differencesFrom(model: Node, node: Node): string[] | undefined {
  if (model.nodeName !== node.nodeName) return undefined;
  if (!isElement(model) || !isElement(node))
    return model.nodeValue === node.nodeValue ? [] : [node.nodeValue!.replace(/\s+/g, ' ')];
  const [usual, own] = [childrenOf(model), childrenOf(node)];
  if (usual.length !== own.length) return undefined;
  const inner = own.map((child, at) => differencesFrom(usual[at]!, child));
  if (inner.includes(undefined)) return undefined;
  const known = attributesOf(model);
  return [
    ...attributesOf(node).filter((attribute) => !known.includes(attribute)),
    ...model
      .getAttributeNames()
      .filter((name) => !node.hasAttribute(name))
      .sort()
      .map((name) => `no ${name}`),
    ...(inner as string[][]).flat(),
  ];
}

/** In a run of like elements, each after the first becomes one line, of the values that are its own. */
function foldRuns(parent: Node): void {
  const runs: { model: Node; others: [ChildNode, string][] }[] = [];
  for (const child of childrenOf(parent)) {
    const run = runs.at(-1);
    const own = run && isElement(child) ? differencesFrom(run.model, child)?.join(', ') : undefined;
    if (own === undefined || own.length > MAX_LIKEWISE) runs.push({ model: child, others: [] });
    else run!.others.push([child, own]);
  }
  for (const { others } of runs.filter((run) => run.others.length + 1 >= MIN_RUN))
    for (const [child, own] of others) child.replaceWith(own ? `(likewise: ${own})` : '(likewise)');
  for (const child of childrenOf(parent).filter(isElement)) foldRuns(child);
}

function dropKitState(element: Element): void {
  for (const name of element.getAttributeNames())
    if (KIT_STATE.attributes.test(name)) element.removeAttribute(name);
  const classes = element.getAttribute('class')?.split(' ') ?? [];
  const own = classes.filter((name) => !KIT_STATE.classes.test(name));
  if (own.length < classes.length) element.setAttribute('class', own.join(' '));
}

/** Shortens a copy of an output. In an interaction, what a kit does as the focus and the pointer move goes too. */
export function fold(output: DocumentFragment, isInteraction: boolean): void {
  // A component that is an icon is tested for its drawing.
  for (const svg of Array.from(output.querySelectorAll('svg')))
    if (svg.parentNode !== output) foldIcon(svg);
  if (isInteraction) output.querySelectorAll('*').forEach(dropKitState);
  foldRuns(output);
}
