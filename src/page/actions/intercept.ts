/**
 * Puts `handle` in the place of a method until the returned function is called. If the page has wrapped the method or
 * kept it meanwhile, what it holds then only passes calls on.
 */
export function intercept<Self>(
  owner: object,
  key: string,
  handle: (self: Self, proceed: () => unknown) => unknown,
): () => void {
  const original: unknown = Reflect.get(owner, key);
  if (typeof original !== 'function') return () => undefined;
  let isOver = false;
  const standIn = new Proxy(original, {
    apply(call, self: Self, args: unknown[]): unknown {
      const proceed = (): unknown => Reflect.apply(call, self, args);
      return isOver ? proceed() : handle(self, proceed);
    },
  });
  Reflect.set(owner, key, standIn);
  return () => {
    isOver = true;
    if (Reflect.get(owner, key) === standIn) Reflect.set(owner, key, original);
  };
}
