const said = new Set<string>();

/** Tells the site's developers, once, since the page is read again whenever it changes. */
export function warn(message: string, cause?: unknown): void {
  const text = `voice-touchpoint: ${message}${cause instanceof Error ? ` ${cause.message}` : ''}`;
  if (said.has(text)) return;
  if (said.size > 100) said.clear();
  said.add(text);
  console.warn(text);
}
