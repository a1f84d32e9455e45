/** Defines an element, unless a second copy of the script already has or this is a server. */
export function register(name: string, element: CustomElementConstructor): void {
  if (typeof document !== 'undefined' && !customElements.get(name)) customElements.define(name, element);
}
