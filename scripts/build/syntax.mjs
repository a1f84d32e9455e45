/** Every node of one type in a syntax tree. */
export function* nodesOf(node, type) {
  if (node.type === type) yield node;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* nodesOf(child, type);
  }
}
