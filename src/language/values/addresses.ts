import { textOf } from '../tokenize.js';
import { either, longest, type Match, type Part } from './grammar.js';

export interface AddressWords {
  /** The words for `@`, `.`, `/` and other signs. */
  sign: Part<string>;
  /** Letters and digits that take words to say: "double l", "eighty four". */
  spelled: Part<string>;
  /** Words that are more likely the sentence around an address than a piece of it. */
  filler: Part<unknown>;
}

interface Piece {
  kind: 'sign' | 'letter' | 'digits' | 'word';
  text: string;
  filler?: boolean;
}

const MAX_PIECES = 80;
const MAX_WRITTEN_TOKENS = 120;
const MAX_JOINED_WORDS = 4;
const COMMON_ENDING = /\.(com|org|net|edu|gov|mil|int|info|biz|app|dev|io|ai|co|uk|ca|au|nz|de|fr|es|br|pt|mx|eu)$/i;
const HOST = /^([\p{L}\d][\p{L}\d-]*\.)+\p{L}{2,24}$/u;
const MAILBOX = /^[\p{L}\d_][\p{L}\d_%+'-]*(\.[\p{L}\d_%+'-]+)*$/u;
const URL_PARTS = /^((?:https?|ftp):\/\/)?([^/:?#]+)(:\d{1,5})?([/?#].*)?$/i;

/** The next piece of an address. What is written as one word is kept as written, so "dot.one@" stays. */
function pieceOf({ sign, spelled, filler }: AddressWords): Part<Piece> {
  return either<Piece>((utterance, at, setting) => {
    const { tokens } = utterance;
    const first = tokens[at];
    if (!first) return [];
    let end = at + 1;
    while (tokens[end]?.glued || tokens[end]?.gap === '?') if (++end > at + MAX_WRITTEN_TOKENS) return [];
    for (const part of [sign, spelled]) {
      const said = longest(part(utterance, at, setting));
      if (!said || said.end < end || tokens[said.end]?.glued) continue;
      const kind = part === sign ? 'sign' : /\d/.test(said.value) ? 'digits' : 'letter';
      return [{ end: said.end, value: { kind, text: said.value }, sure: 1 }];
    }
    const written = end > at + 1 ? textOf(utterance, at, end) : first.word;
    const text = /^\p{L}(-\p{L}){2,}$/u.test(written) ? written.replaceAll('-', '') : written;
    const kind = /^\d+$/.test(text) ? 'digits' : text.length > 1 ? 'word' : 'letter';
    const isFiller = kind === 'word' && filler(utterance, at, setting).some((match) => match.end === end);
    return [{ end, value: { kind, text, filler: isFiller }, sure: 1 }];
  });
}

/** How likely it is that two pieces with no sign between them belong to one name. */
function joinOf(left: Piece, right: Piece, inMailbox: boolean): number {
  if (left.filler || right.filler) return inMailbox ? 0.25 : 0.6;
  const words = [left, right].filter(({ kind }) => kind === 'word').length;
  if (!words || right.kind === 'digits') return 1;
  return (words > 1 ? 0.6 : 0.85) ** (inMailbox ? 1 : 0.3);
}

/** The text so far, at each place where an address could end. */
function addressText(piece: Part<Piece>, isEmail: boolean): Part<string> {
  return (utterance, at, setting) => {
    const { tokens } = utterance;
    const matches: Match<string>[] = [];
    let previous: Piece | undefined;
    let text = '';
    let sure = 1;
    /** The whole words and all the pieces since the last sign. */
    let words = 0;
    let pieces = 0;
    for (let end = at, count = 0; count < MAX_PIECES; count++) {
      const [match] = piece(utterance, end, setting);
      if (!match) break;
      const next = match.value;
      const gap = tokens[end]?.gap ?? '';
      let joined =
        previous && previous.kind !== 'sign' && next.kind !== 'sign' && !/[@/]$/.test(text) && !/^[@/]/.test(next.text);
      if (
        previous &&
        (/^ \. ?$/.test(gap) || (gap === '. ' && /^(com|org|net|edu|gov)$/.test(tokens[end]?.text ?? '')))
      ) {
        text += '.';
        joined = false;
      } else if (previous && tokens[end]?.pause && !(gap === ', ' && previous.kind !== 'word' && !text.includes('.')))
        break;

      const inMailbox = isEmail && !text.includes('@');
      if (!inMailbox && next.text.includes('@')) {
        // In "me at sam dot lee at…" the first "at" was the sentence's.
        return isEmail ? matches.filter(({ value }) => COMMON_ENDING.test(value)) : matches;
      }
      if (joined && previous) {
        const inPath = !isEmail && /[^/:]\//.test(text);
        const finished = !inMailbox && previous.kind === 'word' && COMMON_ENDING.test(text) && !/www\.\w+$/.test(text);
        const spelledOn = next.kind === 'digits' || (next.kind === 'letter' && !words);
        if (finished || (inPath && !spelledOn) || /^(www\.|\w+:\/\/)/i.test(next.text)) break;
        // A recognizer that wrote the whole address has shown where it starts.
        sure *= joinOf(previous, next, inMailbox) * (/.@.+\../.test(next.text) ? 0.6 : 1);
        const cut = matches.at(-1);
        // "Dot a b" is no ending when "c" follows, but "dot c o m" is one before "I".
        if (cut?.end === end && next.kind === 'letter' && !words && !/\.(com|org|net|edu|gov)$/.test(text))
          cut.sure /= 2;
      } else words = pieces = 0;
      if (next.kind === 'word' && ++words > MAX_JOINED_WORDS) break;
      if (next.text === '@' && pieces === 0 && count === 1 && previous?.filler) sure *= 0.45;
      pieces++;
      text += next.text;
      previous = next;
      end = match.end;
      // An ending is one word or spelled, never a word with more joined to it.
      const ends = pieces === 1 || !words || next.text.includes('.') || /[^/:]\//.test(text);
      if (ends && text.includes('.')) matches.push({ end, value: text, sure });
    }
    return matches;
  };
}

function hostSure(host: string): number {
  if (host.length > 253 || !HOST.test(host)) return 0;
  return COMMON_ENDING.test(host) ? 1 : /\...$/.test(host) ? 0.8 : 0.6;
}

export function emailAddress(words: AddressWords): Part<string> {
  const read = addressText(pieceOf(words), true);
  return (utterance, at, setting) =>
    read(utterance, at, setting).flatMap(({ end, value, sure }) => {
      const [mailbox = '', host = '', extra] = value.split('@');
      const valid = extra === undefined && mailbox.length <= 64 && MAILBOX.test(mailbox) && hostSure(host);
      if (!valid) return [];
      return { end, value: value.toLowerCase(), sure: value === textOf(utterance, at, end) ? 1 : sure * valid };
    });
}

/** A web address as it was said: no scheme is added. */
export function webAddress(words: AddressWords): Part<string> {
  const read = addressText(pieceOf(words), false);
  return (utterance, at, setting) =>
    read(utterance, at, setting).flatMap(({ end, value, sure }) => {
      const [, scheme = '', host = '', port = '', path = ''] = URL_PARTS.exec(value) ?? [];
      const valid = hostSure(host);
      if (!valid || path.endsWith('.')) return [];
      const announced = scheme || /^www\..+\./i.test(host);
      return {
        end,
        value: (scheme + host).toLowerCase() + port + path,
        sure: sure * (announced ? Math.max(valid, 0.9) : valid ** 2 * 0.9),
      };
    });
}
