/** Whether `seen` lacked the item, which it holds afterwards. */
export function isNew<Item>(seen: Set<Item>, item: Item): boolean {
  return seen.size < seen.add(item).size;
}
