/** Shadows a property, read-only ones included, until `restore()`. */
export function override(object, name, value) {
  const original = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { value, configurable: true });
  return { restore: () => (original ? Object.defineProperty(object, name, original) : delete object[name]) };
}
