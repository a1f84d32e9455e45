import type { Scan } from '../scan.js';
import { attribute, closest, elementById, isInside, matches, parentOf, tagOf } from '../tree.js';

export const isForm = (element: Element): element is HTMLFormElement => tagOf(element) === 'form';

/** The form that a control belongs to, even from a shadow root or through its `form` attribute. */
export function formOf(element: Element): Element | null {
  const named = (outer: Element): Element | null => {
    const form = elementById(outer, attribute(outer, 'form') ?? '');
    return form && isForm(form) ? form : null;
  };
  // A form's own frame ends the search.
  const stop = closest(element, (outer) => named(outer) || matches(outer, 'form,[role=form],html'));
  const around = stop && !matches(stop, 'html') ? (named(stop) ?? stop) : null;
  return (matches(element, 'input,button,select,textarea') && (element as HTMLInputElement).form) || around;
}

export const isNativeSubmitter = (element: Element): element is HTMLButtonElement =>
  matches(element, 'button,input') &&
  /^(submit|image)$/.test((element as HTMLButtonElement).type) &&
  !!(element as HTMLButtonElement).form;

function isCustomSubmitter(element: Element): boolean {
  if (!tagOf(element).includes('-')) return false;
  const type = (element as HTMLButtonElement).type ?? attribute(element, 'type');
  const { formAssociated } = element.constructor as { formAssociated?: boolean };
  const isButton = matches(element, '[role=button]') || /button|btn/.test(tagOf(element));
  return (type ? type === 'submit' : !!formAssociated && isButton) && !!formOf(element);
}

/** The submit button that a click on this element works: itself, one around it, or the one that it labels. */
export function submitterOf(element: Element): Element | undefined {
  const label = closest(element, (outer) => matches(outer, 'label,button,input,a[href]')) as HTMLLabelElement | null;
  const start = (label && tagOf(label) === 'label' && label.control) || element;
  return closest(start, (outer) => isNativeSubmitter(outer) || isCustomSubmitter(outer)) ?? undefined;
}

/** What stands for a form around a send button: the nearest element that also holds fields of no form. */
export function looseFormOf(button: Element, scan: Scan): Element | null {
  const holders = new Set<Element>();
  for (const control of scan.survey.controls.keys()) {
    if (matches(control, '[type=search],[role=searchbox]')) continue;
    if (formOf(control) || !scan.sight.isVisible(control) || scan.isBehindModal(control)) continue;
    closest(control, (outer) => holders.has(outer) || void holders.add(outer));
  }
  const holder = closest(parentOf(button), (outer) => holders.has(outer));
  // "Sign in" in a site's header does not send the fields below it.
  const region = closest(button, (outer) => matches(outer, 'nav,header,dialog,[role=dialog],[role=navigation]'));
  return holder && (!region || isInside(holder, region)) ? holder : null;
}
