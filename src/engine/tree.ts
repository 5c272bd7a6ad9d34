/** Each node's parent, by name. */
export type Tree = ReadonlyMap<string, string | undefined>;

const childIndexes = new WeakMap<Tree, ReadonlyMap<string, readonly string[]>>();

/** The roots and everything under them. A cycle in the data ends the walk rather than hanging it. */
export function branchesOf(tree: Tree, roots: Iterable<string>): Set<string> {
  const children = childrenOf(tree);
  const found = new Set(roots);
  for (const node of found) {
    for (const child of children.get(node) ?? []) found.add(child);
  }
  return found;
}

function childrenOf(tree: Tree): ReadonlyMap<string, readonly string[]> {
  const known = childIndexes.get(tree);
  if (known) return known;
  const children = new Map<string, string[]>();
  for (const [node, parent] of tree) {
    if (parent === undefined) continue;
    const siblings = children.get(parent);
    if (siblings) siblings.push(node);
    else children.set(parent, [node]);
  }
  childIndexes.set(tree, children);
  return children;
}
