import type { Control } from './controls/control.js';
import type { Naming } from './naming.js';
import { isPrivate } from './privacy.js';
import { findSecretWord, isSecretName } from './secret-words.js';
import type { Sight } from './sight.js';
import { humanize } from './text.js';
import { attribute, closest, findInside, firstMatch, holdsMatch, matches, native, parentOf } from './tree.js';

export interface Suspect extends Naming {
  control: Control;
  group: string;
  isSecret?: boolean;
}

const SECRET_AUTOCOMPLETE = /password|one-time-code|cc-number|cc-csc/i;
const PUBLIC_AUTOCOMPLETE = /name|email|tel|address|postal|country|bday|organization|cc-exp|cc-type/i;
const MAY_HOLD_SECRET = /^(text|tel|number|search|textarea|contenteditable|combobox)$/;
/** Too short or too ordinary to trust in a sentence, but plain as a whole label. */
const SECRET_LABEL =
  /^(sin|nie|tan|pan|rib|rg|tin|cid|csc|cvn|card|passport)$|(\b(digit|character|d[ií]gito|chiffre|ziffer)|अंक) \d/i;
const SECRET_IDENTIFIER = /\b(pwd?|psw|pswd|csc|cvn|ccn|ccnum|pass( ?\d| confirm\w*)?$)\b|cvv|cvc|cardnum/;
/** In `forgot_password_email` the secret only names the form. */
const OTHER_PURPOSE =
  /mail|name|phone|holder|\b(user|login|mobile|zip|post|address|street|city|town|state|country|company|month|year|exp|date|type\b(?! (it|your|again))|owner|search)/i;
const ADDRESS = /mail|address|url|link|user|correo|courriel|मेल|forg[eo]t|reset|send/i;
const WHERE_TO_SEND =
  /(mail|phone|mobile)( address| number)? (\(?(to|for|we|where)\b|\((a|an|the) )|^(n[uú]m[eé]ro de )?(t[eé]l[eé](f|ph)on|m[oó]vil|celular|correo|portable|handy|e-?mail)\S* (para|pour|für) |के लिए (मोबाइल|ईमेल)( नंबर)?$/i;
const NUMBER_NAME = /^(number|n[uú]m[eé]ro|nummer|n\.?[o°ºr]\.?|code|código|नंबर|संख्या|कोड)$/i;
const BARE_NAME = /^(\P{L}*|(part|box|group|block|first|second|third|last|middle)\b.{0,12}(\d|digits))$/iu;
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

const isBare = (name: string): boolean => NUMBER_NAME.test(name) || BARE_NAME.test(name);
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

/** Banks ask for single characters of a password with lists. */
function picksCharacter(control: Control): boolean {
  const third = control.type === 'select-one' && (control.element as HTMLSelectElement).options?.item(2);
  // One long option settles it, and reading them all takes time.
  if (third && third.label.trim().length > 1 && !matches(third, '[hidden],[style],[data-voice-label],:disabled'))
    return false;
  const options = control.type === 'select-one' ? (control.options?.() ?? []) : [];
  return options.length > 2 && options.slice(1).every(({ text }) => text.length < 2);
}

/** It is a postcode in India, where pages are not in these languages, and seldom spell it as German does. */
function isSecretPinCode(label: string, suspect: Suspect, isPostcode: boolean): boolean {
  const marked = closest(suspect.control.element, (outer) => matches(outer, '[lang]'));
  if (marked && /^(es|fr|de|pt)\b/i.test(attribute(marked, 'lang')!)) return true;
  const most = maxLengthOf(suspect);
  return most < 6 || (label === 'PIN-Code' && most !== 6 && !isPostcode);
}

function labelNamesSecret(label: string, suspect: Suspect, isPostcode: boolean): boolean {
  if (/^(pin.?code|पिन ?कोड)$/i.test(label)) return isSecretPinCode(label, suspect, isPostcode);
  if (isPostcode && /\bpin\b/i.test(label)) return false;
  return SECRET_LABEL.test(label) || isSecretName(label) || (!!findSecretWord(label) && !WHERE_TO_SEND.test(label));
}

function identifiesSecret(identifier: string): boolean {
  const end = findSecretWord(identifier)?.end ?? SECRET_IDENTIFIER.exec(identifier)?.index;
  return end !== undefined && !OTHER_PURPOSE.test(identifier.slice(end));
}

/** A name such as "Number" or "Part 1" leaves it to the group to say what the field is for. */
function groupNamesSecret({ name, namedBy, group }: Suspect): boolean {
  if (!group || !(isBare(name) || (namedBy === 'attribute' && !OTHER_PURPOSE.test(name)))) return false;
  return !!findSecretWord(group) || (NUMBER_NAME.test(name) && CARD_GROUP.test(group));
}

/** An input inside a widget, which the scan does not look at by itself. */
function isSecretPart(part: Element, suspect: Suspect): boolean {
  if (!matches(part, 'input,textarea')) return false;
  const own = (key: string): string => attribute(part, key) ?? '';
  const labels = [...((part as HTMLInputElement).labels ?? [])].map((label) => label.textContent);
  return (
    isPlainlySecret(part) ||
    SECRET_AUTOCOMPLETE.test(own('autocomplete').replace('new-password', '')) ||
    [own('name'), own('id')].map(humanize).some(identifiesSecret) ||
    [...labels, own('aria-label'), own('placeholder')].some((label) => labelNamesSecret(label, suspect, false))
  );
}

function isSecretAlone(suspect: Suspect, sight: Sight): boolean {
  const { control, name, namedBy } = suspect;
  const { element } = control;
  if (isPlainlySecret(element)) return true;
  if ((control.isOpaque || control.inner) && findInside(element, (part) => isSecretPart(part, suspect)).length)
    return true;
  // Sites choose `email` for its keyboard too. "Email for the password reset" still asks for an address.
  if (/^(email|url)$/.test(control.type)) return namedBy === 'label' && !!findSecretWord(name) && !ADDRESS.test(name);
  const takesText =
    MAY_HOLD_SECRET.test(control.type) || (control.isOpaque && !control.options && typeof control.read() !== 'boolean');
  if (!takesText && !picksCharacter(control)) return false;
  if (/disc|circle|square/.test(sight.style(element).getPropertyValue('-webkit-text-security'))) return true;

  const autocomplete = attribute(element, 'autocomplete') ?? '';
  const [key, id] = [attribute(element, 'name'), attribute(element, 'id')];
  const identifiers = (key === id ? [key] : [key, id]).map(humanize);
  const labels = [namedBy !== 'attribute' && name, control.placeholder, attribute(element, 'aria-label')].filter(
    (label): label is string => !!label,
  );
  const isPostcode = /postal|zip|post ?code|pin ?code/.test(autocomplete + identifiers.join());
  if (labels.some((label) => labelNamesSecret(label, suspect, isPostcode)) || hasRevealButton(element)) return true;

  const isLabelledOtherwise = labels.some((label) => OTHER_PURPOSE.test(label) && !/c[oó]d(e|igo)/i.test(label));
  // Sites put `new-password` on any field to turn autofill off, so a label that says otherwise wins.
  if (SECRET_AUTOCOMPLETE.test(autocomplete))
    return !(/new-password/.test(autocomplete) && (isLabelledOtherwise || isPostcode));
  if (PUBLIC_AUTOCOMPLETE.test(autocomplete)) return false;
  return (!isLabelledOtherwise && identifiers.some(identifiesSecret)) || groupNamesSecret(suspect);
}

/** Whether a box carries on the value of the one before it. */
function continues(box: Suspect, previous: Suspect): boolean {
  if (maxLengthOf(box) > 6 || maxLengthOf(previous) > 6) return false;
  const [element, other] = [box.control.element, previous.control.element];
  const isUnnamed =
    (box.namedBy === 'attribute' && !OTHER_PURPOSE.test(box.name)) ||
    isBare(box.name) ||
    box.name === previous.name ||
    /^(.)\1*$/.test(box.name);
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
