/** The reduced diagram of functions of a list of bits, from their truth tables. */
export function diagramOf(labels, functions) {
  const unique = new Map();
  const build = (f, bits) => {
    const level = bits.length;
    if (level === labels.length) return f(bits) ? 1 : 0;
    const [low, high] = [0, 1].map((bit) => build(f, [...bits, bit]));
    if (low === high) return low;
    const key = `${level} ${low} ${high}`;
    if (!unique.has(key)) unique.set(key, { id: unique.size + 2, level, low, high });
    return unique.get(key).id;
  };
  const roots = Object.entries(functions).map(([label, f]) => ({ label, node: build(f, []) }));
  const nodes = [...unique.values()];
  const levels = labels.map((label, variable) => ({
    variable,
    label,
    nodeCount: nodes.filter((node) => node.level === variable).length,
  }));
  return { levels, nodes, roots, nodeCount: nodes.length + 2, truncated: false };
}

export function stateGraphOf(count, successors, values = (i) => ({ n: String(i) })) {
  const ids = Array.from({ length: count }, (_, i) => i);
  return {
    universe: "all",
    count: String(count),
    complete: true,
    states: ids.map((id) => ({ id, values: values(id), initial: id === 0, reachable: true })),
    edges: ids.flatMap((from) => [...new Set(successors(from))].map((to) => ({ from, to, movers: [] }))),
  };
}
