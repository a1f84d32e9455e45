const TYPING =
  'keydown keyup keypress beforeinput input compositionstart compositionupdate compositionend copy cut paste';

function contain(event: Event): void {
  // Tab is let out, because a site's focus trap depends on it.
  if ((event as KeyboardEvent).key !== 'Tab') event.stopPropagation();
}

/** Keeps what is typed inside `container` from the site's shortcuts. Safe to call again. */
export function containKeystrokes(container: Element): void {
  for (const type of TYPING.split(' ')) container.addEventListener(type, contain, { passive: true });
}
