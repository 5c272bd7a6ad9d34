interface Linked {
  readonly id: string;
  readonly dependsOn: readonly string[];
}

/** The entries that build on one, however indirectly, in the order given. */
export function dependantsOf<Item extends Linked>(id: string, items: readonly Item[]): Item[] {
  const reached = new Set([id]);
  for (let size = 0; size < reached.size;) {
    size = reached.size;
    for (const item of items) {
      if (item.dependsOn.some((other) => reached.has(other))) reached.add(item.id);
    }
  }
  return items.filter((item) => item.id !== id && reached.has(item.id));
}
