const DURATION = 1600;
const RING = { outline: '3px solid #4c7dff', outlineOffset: '2px' };

/** Rings what was filled and brings the first into view. An animation changes no attribute, and no CSP blocks it. */
export function highlight(elements: Element[]): void {
  const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const fading = [RING, { ...RING, offset: 0.6 }, { ...RING, outline: '3px solid transparent' }];
  for (const element of elements)
    Element.prototype.animate.call(element, isCalm ? [RING, RING] : fading, { id: 'voice-filled', duration: DURATION });

  const [first] = elements;
  if (!first) return;
  const { top, bottom } = first.getBoundingClientRect();
  const block = top < 0 || bottom > innerHeight ? 'center' : 'nearest';
  first.scrollIntoView({ block, inline: 'nearest', behavior: isCalm ? 'instant' : 'auto' });
}
