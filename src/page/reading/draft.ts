import { listPassages } from '../assist/passages.js';
import { isInside } from '../tree.js';

export interface Draft {
  voice?: string;
  slides: { text: string }[];
}

/** In characters: about half a minute of speech. */
const LONGEST_SLIDE = 450;

const asSentence = (text: string): string => (/[\p{L}\p{N})]$/u.test(text) ? `${text}.` : text);

function opening(texts: string[]): string {
  const sentences = texts.flatMap((text) => asSentence(text).split(/(?<=[.!?。])\s/));
  let length = 0;
  return sentences.filter((sentence, at) => (length += sentence.length + 1) <= LONGEST_SLIDE || at < 2).join(' ');
}

export function draft(sections?: Iterable<Element>): Draft {
  const passages = listPassages();
  const groups: string[][] = sections
    ? [...sections].map((section) => passages.flatMap(({ element, text }) => (isInside(element, section) ? text : [])))
    : [];
  for (const { text, level } of sections ? [] : passages) {
    if (level || !groups.length) groups.push([]);
    groups.at(-1)!.push(text);
  }
  const { lang } = document.documentElement;
  return { ...(lang && { voice: lang }), slides: groups.map((texts) => ({ text: opening(texts) })) };
}
