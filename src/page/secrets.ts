import type { Control } from './controls/control.js';
import type { Naming } from './naming.js';
import { isPrivate } from './privacy.js';
import { findSecretWord } from './secret-words.js';
import type { Sight } from './sight.js';
import { humanize } from './text.js';
import { attribute, closest, firstMatch, holdsMatch, matches, native, parentOf } from './tree.js';

export interface Suspect extends Naming {
  control: Control;
  group: string;
  isSecret?: boolean;
}

const SECRET_AUTOCOMPLETE = /password|one-time-code|cc-number|cc-csc/i;
const PUBLIC_AUTOCOMPLETE = /name|email|tel|address|postal|country|bday|organization|cc-exp|cc-type/i;
const MAY_HOLD_SECRET = /^(text|tel|number|search|textarea|contenteditable)$/;
/** Too short or too ordinary to trust in a sentence, but plain as a whole label. */
const SECRET_LABEL = /^(sin|nie|tan|pan|rib|rg|tin|cid|csc|cvn|card|passport)$|\b(digit|character) \d/i;
const SECRET_IDENTIFIER = /\b(pwd?|psw|pswd|csc|cvn|ccn|ccnum|pass( ?\d| confirm\w*)?$)\b|cvv|cvc|cardnum/;
/** In `forgot_password_email` the secret only names the form. */
const OTHER_PURPOSE =
  /mail|user|login|name|phone|mobile|zip|post|address|city|country|month|year|exp|date|type|holder|owner|search/i;
const WHERE_TO_SEND = /(mail|phone|mobile)( address| number)? (\(?(to|for|we|where)\b|\((a|an|the) )/i;
const BARE_NAME =
  /^(\P{L}*|number|no\.?|code|(part|box|group|block|first|second|third|last|middle)\b.{0,12}(\d|digits))$/iu;
const CARD_GROUP = /card|tarjeta|carte|karte|cartão|कार्ड/i;
const HIDE_BUTTON = /^(hide|ocultar|masquer|verbergen|ausblenden|छिपाएं)$/i;

/** A secret stays one when the page reveals it or takes its label away. */
const known = new WeakSet<Element>();

export function rememberSecret(element: Element): void {
  known.add(element);
}

/** What needs no label to tell. */
export function isPlainlySecret(element: Element): boolean {
  if ((element as HTMLInputElement).type === 'password') known.add(element);
  return known.has(element);
}

/** For a control that the scan does not list. */
export function takesSecretUnseen(element: Element): boolean {
  if (!matches(element, 'input:not([type=submit],[type=button]),textarea,[role=textbox]')) return false;
  return (
    isPlainlySecret(element) || isPrivate(element) || SECRET_AUTOCOMPLETE.test(attribute(element, 'autocomplete') ?? '')
  );
}

const maxLengthOf = ({ control }: Suspect): number => Number(attribute(control.element, 'maxlength')) || Infinity;

/** A password that is already revealed has a button beside it to hide it again. */
function hasRevealButton(element: Element): boolean {
  const next = native(element, 'nextElementSibling');
  if (!next || holdsMatch(next, 'input,label')) return false;
  const button = matches(next, 'button,[role=button]') ? next : firstMatch(next, 'button,[role=button]');
  if (!button) return false;
  const name = (attribute(button, 'aria-label') ?? attribute(button, 'title') ?? button.textContent).trim();
  const word = findSecretWord(name);
  return HIDE_BUTTON.test(name) || (!!word && name.split(' ').some((part) => HIDE_BUTTON.test(part)));
}

function isSecretAlone(suspect: Suspect, sight: Sight): boolean {
  const { control, name, namedBy, group } = suspect;
  const { element, type } = control;
  const autocomplete = attribute(element, 'autocomplete') ?? '';
  if (isPlainlySecret(element)) return true;
  // Banks ask for single characters of a password with lists.
  const picksCharacter =
    type === 'select-one' &&
    !!control
      .options?.()
      .slice(1)
      .every(({ text }) => text.length < 2);
  if (!MAY_HOLD_SECRET.test(type) && !picksCharacter) return false;
  if (/disc|circle|square/.test(sight.style(element).getPropertyValue('-webkit-text-security'))) return true;

  const identifiers = ['name', 'id'].map((key) => humanize(attribute(element, key)));
  const labels = [
    namedBy === 'attribute' ? '' : name,
    control.placeholder ?? '',
    attribute(element, 'aria-label') ?? '',
  ];
  const isPostcode = /postal/.test(autocomplete) || identifiers.some((text) => /zip|post|pin ?code/.test(text));
  const namesSecret = (label: string): boolean =>
    !!label &&
    (/^pin.?code$/i.test(label)
      ? maxLengthOf(suspect) < 6
      : !(isPostcode && /\bpin\b/i.test(label)) &&
        (SECRET_LABEL.test(label) || (!!findSecretWord(label) && !WHERE_TO_SEND.test(label))));
  if (labels.some(namesSecret)) return true;

  // Sites put `new-password` on any field to turn autofill off, so a label that says otherwise wins.
  const isLabelledOtherwise = labels.some((label) => OTHER_PURPOSE.test(label) && !/code|c[oó]digo/i.test(label));
  if (
    SECRET_AUTOCOMPLETE.test(autocomplete) &&
    !(/new-password/.test(autocomplete) && (isLabelledOtherwise || isPostcode))
  )
    return true;
  if (hasRevealButton(element)) return true;
  if (PUBLIC_AUTOCOMPLETE.test(autocomplete)) return false;

  const identifiesSecret = (text: string): boolean => {
    const end = findSecretWord(text)?.end ?? SECRET_IDENTIFIER.exec(text)?.index;
    return end !== undefined && !OTHER_PURPOSE.test(text.slice(end));
  };
  if (!isLabelledOtherwise && identifiers.some(identifiesSecret)) return true;
  const isBare = BARE_NAME.test(name) || (namedBy === 'attribute' && !OTHER_PURPOSE.test(name));
  return isBare && (!!findSecretWord(group) || (/^(number|no\.?|code)$/i.test(name) && CARD_GROUP.test(group)));
}

/** Whether a box carries on the value of the one before it. */
function continues(box: Suspect, previous: Suspect): boolean {
  if (maxLengthOf(box) > 6 || maxLengthOf(previous) > 6) return false;
  const [element, other] = [box.control.element, previous.control.element];
  const isUnnamed =
    box.namedBy === 'attribute' || BARE_NAME.test(box.name) || box.name === previous.name || /^(.)\1*$/.test(box.name);
  let levels = 0;
  const shared = closest(parentOf(element), (outer) => Node.prototype.contains.call(outer, other) || ++levels > 3);
  return isUnnamed && !!shared && levels <= 3;
}

/** Sets `isSecret` on each control that holds a secret, or one box's share of one. They come in reading order. */
export function markSecrets(suspects: Suspect[], sight: Sight): void {
  const runs: Suspect[][] = [];
  suspects.forEach((suspect, index) => {
    suspect.isSecret = isSecretAlone(suspect, sight);
    if (index && continues(suspect, suspects[index - 1]!)) runs.at(-1)!.push(suspect);
    else runs.push([suspect]);
  });
  for (const run of runs) {
    const first = run[0]!;
    const hasSecretShape =
      run.length > 2 &&
      /^(1{4,}|44443?|465|324)$/.test(run.map(maxLengthOf).join('')) &&
      !/zip|post|phone|date/i.test(first.name);
    const isSecret = hasSecretShape || run.some((box) => box.isSecret);
    for (const box of run) {
      box.isSecret = isSecret;
      // Nearby text can be a passing message, such as "Wrong password".
      if (isSecret && (box.namedBy !== 'nearby' || box.control.read())) known.add(box.control.element);
    }
  }
}
