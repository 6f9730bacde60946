/** An element as data. Markup would not do: parsing it moves a `<div>` out of a `<p>`. */
export interface ElementCopy {
  namespace: string | null;
  tag: string;
  attributes: [namespace: string | null, name: string, value: string][];
  children: NodeCopy[];
  shadow?: NodeCopy[];
  /** Properties that attributes do not follow. */
  state?: Record<string, unknown>;
}

type NodeCopy = ElementCopy | string;

const LIVE_STATE: Record<string, string[]> = {
  input: ['value', 'checked', 'indeterminate'],
  textarea: ['value'],
  option: ['selected'],
};

const rulesOf = (sheet: CSSStyleSheet): string[] => [...sheet.cssRules].map((rule) => rule.cssText);

const styleOf = (css: string): ElementCopy => ({
  namespace: 'http://www.w3.org/1999/xhtml',
  tag: 'style',
  attributes: [],
  children: [css],
});

/** CSS-in-JS libraries add rules that the element's text does not show. */
function cssOf(style: HTMLStyleElement): string {
  const written = style.textContent ?? '';
  if (!style.sheet) return written;
  // The text is kept, since jsdom drops what it cannot parse.
  const parsed = new (style.sheet.constructor as typeof CSSStyleSheet)();
  parsed.replaceSync?.(written);
  const known = new Set(rulesOf(parsed));
  return [written, ...rulesOf(style.sheet).filter((rule) => !known.has(rule))].join('\n');
}

const adoptedBy = (root: DocumentOrShadowRoot): ElementCopy[] =>
  [...(root.adoptedStyleSheets ?? [])].map((sheet) => styleOf(rulesOf(sheet).join('\n')));

function copyChildren(parent: Node): NodeCopy[] {
  return [...parent.childNodes].flatMap((node): NodeCopy[] => {
    if (node.nodeType === node.TEXT_NODE) return [node.nodeValue!];
    const drawn = node.nodeType === node.ELEMENT_NODE && (node as Element).localName !== 'script';
    return drawn ? [copyElement(node as Element)] : [];
  });
}

function copyElement(element: Element): ElementCopy {
  const { localName: tag, shadowRoot } = element;
  // A file input's value cannot be set.
  const live = element.matches('input[type=file]') ? undefined : LIVE_STATE[tag];
  return {
    namespace: element.namespaceURI,
    tag,
    attributes: [...element.attributes].map((each) => [each.namespaceURI, each.name, each.value]),
    children: tag === 'style' ? [cssOf(element as HTMLStyleElement)] : copyChildren(element),
    ...(shadowRoot && { shadow: [...copyChildren(shadowRoot), ...adoptedBy(shadowRoot)] }),
    ...(live && {
      state: Object.fromEntries(live.map((name) => [name, Reflect.get(element, name)])),
    }),
  };
}

export function copyDocument(source: Document): ElementCopy {
  const copy = copyElement(source.documentElement);
  copy.children.push(...adoptedBy(source));
  return copy;
}

/** Runs in the page, so it stands alone. */
export function pasteDocument(json: string): void {
  const states: [Element, object][] = [];
  const build = (copy: NodeCopy): Node => {
    if (typeof copy === 'string') return document.createTextNode(copy);
    const element = document.createElementNS(copy.namespace, copy.tag);
    for (const [namespace, name, value] of copy.attributes) {
      if (namespace) element.setAttributeNS(namespace, name, value);
      else if (!/^on/i.test(name)) element.setAttribute(name, value);
    }
    element.append(...copy.children.map(build));
    if (copy.shadow) element.attachShadow({ mode: 'open' }).append(...copy.shadow.map(build));
    if (copy.state) states.push([element, copy.state]);
    return element;
  };
  document.documentElement.replaceWith(build(JSON.parse(json) as ElementCopy));
  for (const [element, state] of states) {
    for (const [name, value] of Object.entries(state)) {
      // Setting a value that is already there would blank the label of a submit button.
      if (Reflect.get(element, name) !== value) Reflect.set(element, name, value);
    }
  }
}
