import { attribute, documentOf, native } from '../tree.js';
import { intercept } from './intercept.js';

/** Sends a form as the page meant to. Returns false if the form has gone since. */
export type HeldSubmit = () => boolean;

/** A script may make a form only to send it, and take it away at once. */
function sendThrowaway(form: HTMLFormElement, send: () => unknown): void {
  native(documentOf(form), 'body').append(form);
  send();
  Element.prototype.remove.call(form);
}

/**
 * A button that looks harmless may send a form by script. Until the returned function is called, such a submit is
 * stopped. That function gives the last one, and leaves nothing patched.
 */
export function holdSubmits(button: Element): () => HeldSubmit | undefined {
  const root = button.getRootNode();
  const view = native(documentOf(button), 'defaultView') ?? window;
  const outermost = root === button.ownerDocument ? view : root;
  let held: { form: HTMLFormElement; send(): unknown; firesNoEvent?: boolean } | undefined;

  const hold = (event: Event): void => {
    const { submitter } = event as SubmitEvent;
    // A form's own button that was judged harmless only closes a dialog.
    if (submitter === button) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const form = event.target as HTMLFormElement;
    held = { form, send: () => HTMLFormElement.prototype.requestSubmit.call(form, submitter) };
  };
  outermost.addEventListener('submit', hold, true);
  const restore = intercept<HTMLFormElement>(view.HTMLFormElement.prototype, 'submit', (form, send) => {
    const sendsNothing = !native(form, 'isConnected') || attribute(form, 'method')?.toLowerCase() === 'dialog';
    if (sendsNothing) send();
    else held = { form, send, firesNoEvent: true };
  });

  return () => {
    outermost.removeEventListener('submit', hold, true);
    restore();
    if (!held) return undefined;
    const { form, send, firesNoEvent } = held;
    const isThrowaway = firesNoEvent && !native(form, 'isConnected');
    return () => {
      if (native(form, 'isConnected')) send();
      else if (isThrowaway) sendThrowaway(form, send);
      else return false;
      return true;
    };
  };
}
