import { attribute, referenced } from '../../tree.js';
import type { Choice } from '../choices.js';
import type { Refusal } from '../control.js';
import { fire } from '../events.js';
import { findParts, plain } from './match.js';
import type { Popup } from './popup.js';
import { exactIn, search, type Findings } from './search.js';

const EXAMPLES = 4;
const SHORT_QUERY = 3;
const FREE_TEXT = /search|query|keyword|address|street|^q$/im;

/** Choosing a suggestion there would run a search, or put another address in place of the visitor's. */
function invitesFreeText(input: HTMLInputElement): boolean {
  const labels = [...(input.labels ?? []), ...referenced(input, 'aria-labelledby')].map((label) => label.textContent);
  const hints = ['type', 'name', 'autocomplete', 'aria-label'].map((key) => attribute(input, key));
  return FREE_TEXT.test([...labels, ...hints].join('\n')) || !!input.closest('search,[role=search]');
}

/** A widget that submits a hidden code needs a real choice, whatever stays in its input. */
function submitsCode(input: HTMLInputElement): boolean {
  const wrapper = input.parentElement;
  const parts = wrapper?.matches('form,body') ? [input.nextElementSibling] : [...(wrapper?.children ?? [])];
  return !input.name && parts.some((part) => part?.matches('input[type=hidden]'));
}

/** One that takes only its options wipes other text when it is left. */
async function keepsText(popup: Popup, text: string): Promise<boolean> {
  const input = popup.widget.input!;
  fire(input, 'change');
  await popup.close();
  return plain(input.value) === plain(text) && !!input.value;
}

const offeredOrRefused = (choice: Choice<Element>): Choice<Element> | Refusal =>
  choice.isDisabled ? { code: 'disabled-option', reason: 'does not offer that option now' } : choice;

/**
 * Brings the option that a name stands for into the open list. Gives text where there is nothing to click: the widget
 * takes free text and now holds it, or has that option chosen already.
 */
export async function locate(popup: Popup, name: string): Promise<Choice<Element> | string | Refusal> {
  const { widget } = popup;
  const input = widget.isEditable ? widget.input! : undefined;
  const chips = widget.chips().map((chip) => widget.chipText(chip));
  if (input && invitesFreeText(input)) {
    await popup.type(name);
    if (await keepsText(popup, name)) return name;
  }
  await popup.open();
  const atHand = exactIn(popup.choices(), name);
  if (atHand) return offeredOrRefused(atHand);

  // A widget's own filter may mind case or accents, so its whole list and a short query are tried too.
  const queries = popup.textBox() ? [name, undefined, name.slice(0, SHORT_QUERY)] : [undefined];
  let examples: string[] = [];
  for (const [round, query] of queries.entries()) {
    if (round === 2 && (examples.length || query === name)) break;
    const found: Findings = await search(popup, name, round === 1 && popup.holdsQuery() ? '' : query);
    if (found.exact) return offeredOrRefused(found.exact);
    if (input && !round && (await keepsText(popup, name)) && !submitsCode(input) && !widget.chips().length) {
      if (attribute(input, 'aria-invalid') !== 'true') return name;
    }
    const parts = findParts([...new Set([...found.texts, ...chips])], name);
    if (parts.length > 1 || (parts.length && found.isPartial))
      return {
        code: 'unknown-option',
        reason: 'has more than one option like that',
        examples: parts.slice(0, EXAMPLES),
      };
    if (parts[0] && chips.includes(parts[0])) return parts[0];
    const best = parts[0] && (await search(popup, parts[0], query)).exact;
    if (best) return best;
    if (found.texts.length) examples = found.texts.filter(Boolean).slice(0, EXAMPLES);
  }
  return { code: 'unknown-option', reason: 'has no such option', examples };
}
