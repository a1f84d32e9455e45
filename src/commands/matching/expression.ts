import { textOf, wordsOf } from '../../language/tokenize.js';
import { readAnswer } from '../slots/answer.js';
import { hasLittleText, type Candidate } from './candidates.js';
import type { Command } from './compile.js';
import type { Binding } from './fit.js';
import { keysOf } from './keys.js';
import { Scene } from './scene.js';
import type { Words } from './words.js';

/** So that a phrase with the same words goes first. */
const EXPRESSION_WEIGHT = -0.02;

/** The tokens as heard, without punctuation, and with numbers in digits. */
function spellingsOf(scene: Scene, start: number, end: number): string[] {
  return scene.once('spellings', `${start} ${end}`, () => {
    const { utterance } = scene;
    const bare = (text: string): string => text.replace(/[,.;:!?"“”]+(?=\s|$)|["“]/g, '').replace(/\s+/g, ' ');
    let digits = '';
    for (let at = start, token; at < end && (token = utterance.tokens[at]);) {
      const numbers = scene.words.numbers.has(token.word) ? scene.edges(at) : [];
      const [number] = numbers.filter((edge) => /^\d/.test(edge.key) && edge.end <= end).sort((a, b) => b.end - a.end);
      digits += (at > start ? token.gap : '') + (number?.key ?? token.text);
      at = number?.end ?? at + 1;
    }
    const heard = textOf(utterance, start, end);
    const whole = end - start === scene.length ? [utterance.text.trim()] : [];
    return [...new Set([heard, bare(heard), bare(digits), ...whole])];
  });
}

/** The numbers that an expression spells out, by their digits. */
function numberWordsIn({ source }: RegExp, words: Words): Map<string, string> {
  const runs = source
    .replace(/\\./g, ' ')
    .replace(/\p{L}+/gu, (word) => (words.numbers.has(word.toLowerCase()) ? word : '|'));
  return new Map(runs.match(/\p{L}+(?:[ -]\p{L}+)*/gu)?.map((run) => [keysOf(run, words).join(' '), run]));
}

/** The candidate for what an expression found, unless a group is not what its slot takes. */
export function candidateFrom(
  scene: Scene,
  command: Command,
  found: RegExpMatchArray,
  start: number,
  end: number,
): Candidate | undefined {
  const groups = found.slice(1).map((group) => group ?? null);
  const given: Record<string, unknown> = groups.length ? { groups } : {};
  const bindings: Binding[] = [];
  for (const [name, text] of Object.entries(found.groups ?? {})) {
    const slot = command.slots.get(name);
    if (!text) continue;
    if (!slot || (slot.type === 'text' && !slot.values)) given[name] = text;
    else {
      const choices = readAnswer(
        new Scene(text, scene.options),
        slot,
        scene.thresholdFor(command.definition.threshold),
      );
      if (!choices) return undefined;
      bindings.push({ name, start, end, choices });
    }
  }
  // A group of alternatives is as literal as the words around it.
  const own = new Set(
    command.expressions.flatMap(({ source }) => wordsOf(source.replace(/\\.|\(\?<\w+>|\{[\d,]+\}/g, ' '))),
  );
  const matched = wordsOf(found[0]);
  const grouped = new Set(wordsOf(groups.join(' ')));
  const literal = matched.filter(
    (word) => own.has(word) || (!grouped.has(word) && own.has(scene.words.vocabulary.stem(word))),
  );
  const isWhole = matched.length >= wordsOf(found.input ?? '').length;
  const isGuess = !isWhole || literal.length < matched.length;
  const by = isGuess && hasLittleText(literal.length, literal.join('').length) ? 'loose' : 'exact';
  const weight = literal.length + EXPRESSION_WEIGHT;
  return { command, start, end, weight, literal: literal.length, bindings, given, by, score: 1 };
}

/** An expression must match all of the tokens, unless they are the whole utterance and nothing else in it is negated. */
export function expressionCandidate(
  scene: Scene,
  command: Command,
  start: number,
  end: number,
  allowsPart: boolean,
): Candidate | undefined {
  for (const expression of command.expressions) {
    const spellings = spellingsOf(scene, start, end);
    const spelled = scene.once('numbers', expression, () => numberWordsIn(expression, scene.words));
    const inWords = spelled.size
      ? spellings.map((text) => text.replace(/\d+/g, (digits) => spelled.get(digits) ?? digits))
      : [];
    for (const text of [...spellings, ...inWords]) {
      const found = expression.exec(text);
      if (!found?.[0]) continue;
      const rest = wordsOf(`${text.slice(0, found.index)} ${text.slice(found.index + found[0].length)}`);
      if (rest.length && (!allowsPart || rest.some((word) => scene.words.negators.has(word)))) continue;
      const candidate = candidateFrom(scene, command, found, start, end);
      if (candidate) return { ...candidate, weight: candidate.weight - (end - start + rest.length) / 1000 };
    }
  }
  return undefined;
}
