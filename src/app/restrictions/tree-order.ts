export interface TreeNode {
  readonly id: string;
  readonly text: string;
  readonly parent: string | undefined;
}

/** Each node before its children, siblings in the order given. One whose parent is unseen is a root. */
export function inTreeOrder(nodes: readonly TreeNode[]): (TreeNode & { depth: number })[] {
  const known = new Set(nodes.map(({ id }) => id));
  const children = new Map<string | undefined, TreeNode[]>();
  for (const node of nodes) {
    const parent = node.parent !== undefined && known.has(node.parent) ? node.parent : undefined;
    const siblings = children.get(parent) ?? [];
    siblings.push(node);
    children.set(parent, siblings);
  }
  const under = (parent: string | undefined, depth: number): (TreeNode & { depth: number })[] =>
    (children.get(parent) ?? []).flatMap((node) => [
      { ...node, depth },
      ...under(node.id, depth + 1),
    ]);
  return under(undefined, 0);
}
