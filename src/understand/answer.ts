import type { Phrases } from '../language/phrases.js';
import { tokenize, wordsOf } from '../language/tokenize.js';
import { vocabularyOf } from '../language/vocabulary.js';
import { bareWords } from './bare-words.js';
import type { Choice, Request, Understanding } from './request.js';

/** The choice that an answer picks: by its words, or by its place in the list. */
function pickedChoices({ text, locale, setting }: Request, choices: Choice[]): Choice[] {
  const vocabulary = vocabularyOf(locale.lexicon);
  const { grammar, stem, stemsOf } = vocabulary;
  const readings = bareWords(text, vocabulary);
  const labels = choices.map(({ label }) => stemsOf(label));
  const exact = choices.filter((_, at) => readings.some((words) => words.map(stem).join('') === labels[at]?.join('')));
  if (exact.length) return exact.slice(0, 1);
  const isInput = ({ commands }: Choice): boolean => commands.every(({ classification }) => classification === 'input');
  if (readings.some((words) => grammar.all.get(words)) && choices.every(isInput)) return choices;

  const utterance = tokenize(text);
  const words = utterance.tokens.map(({ word }) => word);
  const content = words.filter((word) => !grammar.plain.has(word));
  // An answer is short. A sentence with a value of its own means that the visitor has moved on.
  if (content.length > 4 || words.some((_, at) => grammar.negators.endFrom(words, at))) return [];
  const stems = choices.map(({ label, aliases = [] }) => stemsOf([label, ...aliases].join(' ')));
  const hits = stems.map(
    (label) =>
      words.filter((word) => label.includes(stem(word)) && !stems.every((other) => other.includes(stem(word)))).length,
  );
  const most = Math.max(...hits);
  const strangers = content.filter((word) => !stems.flat().includes(stem(word)));
  if (most && strangers.length < 2 && hits.filter((count) => count === most).length === 1)
    return choices.filter((_, at) => hits[at] === most);
  const numbers = words.flatMap((_, at) =>
    locale.readers
      .number(utterance, at, setting)
      .filter(({ sure }) => sure > 0.3)
      .slice(0, 1),
  );
  const place = (numbers.find(({ value }) => value.ordinal) ?? numbers[0])?.value.amount;
  return place && content.length <= 2 && !most ? choices.slice(place - 1, place) : [];
}

/** Takes the words as the answer to the open question, if they are one. */
export function answer(request: Request): Understanding | undefined {
  const { question } = request.memory;
  if (!question) return undefined;
  const vocabulary = vocabularyOf(request.locale.lexicon);
  const readings = bareWords(request.text, vocabulary);
  const { yes, no, closers } = vocabulary.grammar;
  if (question.confirms) {
    // Only a whole "yes" counts: "yes, but change the city" has moved on.
    const words = wordsOf(request.text);
    const isOnly = (answers: Phrases): boolean =>
      readings.some(
        (bare) =>
          answers.endFrom(bare, 0) &&
          closers.skip(bare, vocabulary.commands.proceed.skip(bare, answers.skip(bare, 0))) === bare.length,
      );
    if (
      isOnly(no) ||
      (no.endFrom(words, 0) && words.length <= 4 && words.every((word) => vocabulary.grammar.plain.has(word)))
    )
      return { commands: [], cancelled: true };
    if (isOnly(yes) && !request.text.includes('?')) return { commands: question.confirms };
  }
  const picked = pickedChoices(request, question.choices ?? []);
  if (picked.length) return { commands: picked.flatMap(({ commands }) => commands) };
  return readings.some((words) => vocabulary.commands.cancel.get(words))
    ? { commands: [], cancelled: true }
    : undefined;
}

/** An option of the field that was asked for goes before a command of the same words: "Next", "Back". */
export function askedOption({ text, context, memory }: Request): Understanding | undefined {
  const field = context.fields.find(({ id }) => id === memory.question?.fieldId);
  const said = wordsOf(text).join(' ');
  const option = field?.options?.find((each) => wordsOf(each.text).join(' ') === said);
  if (!field || !option || !said) return undefined;
  const value = Array.isArray(field.value) ? [...new Set([...field.value, option.value])] : option.value;
  return { commands: [{ classification: 'input', fields: [{ id: field.id, value }] }] };
}
