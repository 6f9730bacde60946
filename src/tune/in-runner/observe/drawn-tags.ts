import { Fragment, isValidElement, type ReactElement } from 'react';

type Tag = ReactElement<{ children?: unknown }>;

const KEPT_ELEMENTS = 3;

/** Tells which of a source's own tags are mounted. Making one is not enough: a closed dialog drops its content. */
export class DrawnTags {
  /** By mark, the most tags that any snapshot had. */
  readonly drawn: Record<number, number> = {};
  /** The latest snapshot no longer holds the component. */
  hasLeft = false;
  private latest?: number;
  private readonly made = new Map<number, Tag[]>();
  private readonly roots = new WeakSet<object>();

  note(id: number, value: unknown): void {
    if (!isValidElement(value)) return;
    this.roots.add(value);
    this.latest = id;
    this.made.set(id, [...(this.made.get(id) ?? []), value as Tag].slice(-KEPT_ELEMENTS));
  }

  count(mounted: { type: unknown; props: unknown }[], subject: unknown): void {
    const types = new Set(
      mounted.flatMap(({ type }) => [type, Reflect.get(Object(type), 'standsFor')]),
    );
    const props = new Set(mounted.map((each) => each.props));
    const contents = new Set(mounted.map((each) => (each.props as Tag['props'] | null)?.children));
    // A library may mount a copy of a tag, which has other props and the same content.
    const isMounted = ({ type, props: own }: Tag): boolean =>
      props.has(own) ||
      (types.has(type) && (typeof type !== 'string' || contents.has(own.children)));
    const count = (tag: Tag): number => {
      const inner = [tag.props.children]
        .flat()
        .filter((child): child is Tag => isValidElement(child) && !this.roots.has(child));
      // A tag that only describes something to its parent, as a route or a column does, is never mounted.
      const isSetting = (child: Tag): boolean =>
        !isMounted(child) &&
        child.type !== Fragment &&
        typeof child.type !== 'string' &&
        child.props.children === undefined;
      if (tag.type !== Fragment && !isMounted(tag)) return 0;
      const settings = inner.length > 1 && inner.every(isSetting) ? inner.length : 0;
      return inner.reduce(
        (sum, child) => sum + count(child),
        Number(tag.type !== Fragment) + settings,
      );
    };
    for (const [id, tags] of this.made)
      this.drawn[id] = Math.max(this.drawn[id] ?? 0, ...tags.map(count));
    // A redirect takes the component away, and the snapshot shows where to.
    this.hasLeft = !types.has(subject);
    if (this.hasLeft && this.latest !== undefined) this.drawn[this.latest] ||= 1;
  }
}
