/**
 * How a secret is told in each of the six languages. People say "my password is" on a page in any language,
 * so this cannot be left to the page's own grammar.
 */
import type { Token } from '../language/tokenize.js';

const IS =
  "(?:is|'s|are|was|will be|es|son|sera|seria|va a ser|(?:c |ce |ca )?(?:est|sont|sera|va etre)|ist|sind|lautet|heisst|soll|wird|é|sao|vai ser|है|hai)";
const NEW =
  '(?:new|nuev[ao]|nov[ao]|nouveau|neue[rs]?|actual|atual|actuel|anterior|antig[ua]+|bancari[ao]|bancaire|bleue)';
const MY = '(?:my|the|our|mi|el|la|mon|ma|le|meine?|das|die|der|meu|minha|o|a)';
const JOINS = '(?:and|but|it|that|which|qui|y|pero|que|et|mais|und|aber|e|mas)';
/** "For this site", "de crédito". */
const OF_WHAT = `(?:for|of|de|del|para|pour|du|fur|von|do|da)(?: (?!${JOINS} )\\S+){1,3}?`;

const TELLS = new RegExp(`^(?:${NEW} )?(?:${OF_WHAT} )?(no |nao |ne? )?${IS} (not |nicht |pas |plus )?`);
const CORRECTS = new RegExp(`^(?:\\S+ ){1,3}(?:${IS}|sino|sondern) \\S`);
const COMPLAINS =
  /^(?:(?:el|la|le|o|a) )?(?:val[ia]|corre|ac+e[pi]t|akzept|reco[gn]|erkannt|work|bon|gultig|richtig|korrekt|mehr)/;
/** One word before Hindi's "is", unless it asks, judges or is a verb; or a few in Latin letters. */
const TELLS_VERB_LAST =
  /^(?:(?!(?:क्या|कहां|गलत|सही|नहीं|जरूरी|याद|kya|galat|sahi|nahi|\S+(?:ना|ता|या|na)) )\S+ (?:है|hai)|(?:[a-z\d]+ ){1,4}है) /;
const ASKS = '(?:what|where|which|cual|que|donde|quel|quelle|ou|c|was|wo|wie|qual|onde)';
const TOLD_FIRST = new RegExp(`(?:^| )(?!${ASKS} )\\S+ (?:${IS}(?: ${MY}){1,2}|como|comme|als)(?: ${NEW})? $`);
const DIGIT =
  /^(?:\d+|zero|one|two|three|four|five|six|seven|eight|nine|cero|uno|dos|tres|cuatro|cinco|seis|siete|ocho|nueve|un|deux|trois|quatre|cinq|sept|huit|neuf|null|eins|zwei|zwo|drei|vier|funf|sechs|sieben|acht|neun|um|dois|quatro|meia|sete|oito|nove|शून्य|एक|दो|तीन|चार|पांच|छह|सात|आठ|नौ)$/;

/** How many words around a secret's name are looked at. */
const REACH = 14;

/** Each word with a space after it. Portuguese "é" (is) must stay apart from "e" (and), and "'s" from a letter. */
const spaced = (tokens: Token[]): string =>
  tokens
    .map(({ text, word, glued }) => `${/^[éè]$/i.test(text) ? 'é' : glued && word === 's' ? "'s" : word} `)
    .join('');

/**
 * Where the value starts, if the words after a secret's name go on to tell it. "Is not accepted" tells none,
 * while "is not this, it is that" does.
 */
export function findToldValue(tokens: Token[], end: number, isOrdinary: (word: string) => boolean): number | undefined {
  const after = spaced(tokens.slice(end, end + REACH));
  const [link, notBefore, notAfter] = TELLS.exec(after) ?? [];
  if (!link) return TELLS_VERB_LAST.test(after) ? end : undefined;
  const rest = after.slice(link.length);
  const onlyDenies = !rest || COMPLAINS.test(rest) || (isOrdinary(rest.split(' ')[0]!) && !CORRECTS.test(rest));
  return (notBefore ?? notAfter) && onlyDenies ? undefined : end + link.split(' ').length - 1;
}

/** "Tulip is my password", "tulip को पासवर्ड बनाओ". */
export function isToldFirst(tokens: Token[], start: number, end: number): boolean {
  const before = spaced(tokens.slice(Math.max(0, start - REACH), start));
  const isMade = /\S (?:को|ko) (?:\S+ ){0,2}$/.test(before) && /^(?:बना|रख|सेट|bana|rakh)/.test(tokens[end]?.word ?? '');
  return isMade || TOLD_FIRST.test(before);
}

/** Hindi has no word between the name and the value, so "मेरा पासवर्ड" is as unfinished as "my password is". */
export const stopsAtName = (tokens: Token[], start: number, end: number): boolean =>
  end === tokens.length &&
  tokens.slice(Math.max(0, start - 3), start).some(({ word }) => /^(?:मेर|हमार|mer[ai]$)/.test(word));

/** How many digits are said one by one from here, in any of the languages. */
export function countDigits(tokens: Token[], at: number): number {
  let count = 0;
  for (let token; (token = tokens[at++]) && DIGIT.test(token.word);)
    count += token.kind === 'digits' ? token.word.length : 1;
  return count;
}
