import { isMarkedPrivate } from '../privacy.js';
import type { Scan } from '../scan.js';
import { takesSecretUnseen } from '../secrets.js';
import { definitionOf } from '../text.js';
import { holdsMatch, matches, native, parentOf, referenced } from '../tree.js';

const HOLDS_A_VALUE =
  'input,select,textarea,datalist,output,[contenteditable]:not([contenteditable=false]),[role=textbox],[role=searchbox],[role=combobox],[role=listbox],[role=slider],[role=spinbutton]';
const MORE_THAN_A_FIELD = 'form,main,body,article,section,p,h1,h2,h3,h4,h5,h6,[itemprop],[property]';
const DEEPEST_WIDGET = 3;

/** The wrapper in which a widget draws its value beside its input: a chosen option, or the digits of a code. */
function widgetAround(input: Element): Element {
  let widget = input;
  for (let depth = 0; depth < DEEPEST_WIDGET; depth++) {
    const outer = parentOf(widget);
    if (!outer || holdsMatch(outer, MORE_THAN_A_FIELD)) break;
    widget = outer;
  }
  return widget;
}

/** Makes a test of whether an element, with all inside it, stays out of the page's content: private parts, and what shows a field's value. */
export function withheldIn(scan: Scan): (element: Element) => boolean {
  const showsValue = new Set<Element>();
  for (const { control, face, isSecret } of scan.fields().sightings) {
    const { element } = control;
    showsValue.add(element);
    if (!matches(face, 'label')) showsValue.add(face);
    if (isSecret || matches(element, '[role=combobox]')) showsValue.add(widgetAround(element));
    // An error message can quote the value.
    if (matches(element, '[aria-invalid=true]'))
      for (const name of ['aria-errormessage', 'aria-describedby'])
        for (const message of referenced(element, name)) showsValue.add(message);
  }
  for (const element of scan.survey.controls.keys())
    if (takesSecretUnseen(element)) showsValue.add(widgetAround(element));
  return (element) =>
    isMarkedPrivate(element) ||
    showsValue.has(element) ||
    matches(element, `${HOLDS_A_VALUE},voice-touchpoint,voice-narration`) ||
    !!definitionOf(element);
}

/** `data-voice-private` on `<html>` turns all automatic collection off. */
export const isCollectionOff = (): boolean => isMarkedPrivate(native(document, 'documentElement'));
