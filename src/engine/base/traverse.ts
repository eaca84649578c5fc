/**
 * Computes a value for `root` from those of its children, each shared node once. It keeps its own
 * stack, since a worker's is too short for a chain of ten thousand definitions. Pass the same
 * `memo` again to share results between roots.
 */
export function foldDag<Node, Result>(
  root: Node,
  childrenOf: (node: Node) => readonly Node[],
  combine: (node: Node, children: Result[]) => Result,
  memo: Map<Node, Result> = new Map(),
): Result {
  if (memo.has(root)) return memo.get(root) as Result;
  const stack = [{ node: root, children: childrenOf(root), results: [] as Result[] }];
  for (;;) {
    const frame = stack[stack.length - 1];
    if (frame.results.length < frame.children.length) {
      const child = frame.children[frame.results.length];
      const known = memo.get(child);
      if (known !== undefined || memo.has(child)) {
        frame.results.push(known as Result);
        continue;
      }
      const children = childrenOf(child);
      if (children.length > 0) {
        stack.push({ node: child, children, results: [] });
        continue;
      }
      const leaf = combine(child, []);
      memo.set(child, leaf);
      frame.results.push(leaf);
      continue;
    }
    const result = combine(frame.node, frame.results);
    memo.set(frame.node, result);
    stack.pop();
    if (stack.length === 0) return result;
    stack[stack.length - 1].results.push(result);
  }
}

/** Every distinct node, children before their parents. */
export function nodesOf<Node>(root: Node, childrenOf: (node: Node) => readonly Node[]): Node[] {
  const nodes: Node[] = [];
  foldDag(root, childrenOf, (node) => nodes.push(node));
  return nodes;
}

/** The leaves from left to right, each once. A leaf is a node for which `childrenOf` gives null. */
export function leavesOf<Node extends object>(
  root: Node,
  childrenOf: (node: Node) => readonly Node[] | null,
): Node[] {
  const leaves: Node[] = [];
  const seen = new Set<Node>();
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    const children = childrenOf(node);
    if (children === null) leaves.push(node);
    else for (let at = children.length - 1; at >= 0; at--) pending.push(children[at]);
  }
  return leaves;
}
