import { textOf, tokenize, wordsOf } from '../language/tokenize.js';
import { vocabularyOf } from '../language/vocabulary.js';
import { answer, askedOption } from './answer.js';
import { matchBuiltIns, pageAction, type BuiltInMatches } from './built-ins.js';
import { aboutContent, contentGuesses } from './content.js';
import { edit } from './edit.js';
import {
  ALWAYS,
  focusOnKnownField,
  guiding,
  headingGuesses,
  lookUp,
  operateByName,
  operateOtherwise,
  operateSurely,
} from './operate.js';
import { bareWords } from './bare-words.js';
import { fill } from './fill.js';
import { MATCH, navigate } from './navigate.js';
import type { Request, Understanding } from './request.js';

const LONGEST_COMMAND = 16;

function siteCommand({ text, commands, locale }: Request): Understanding | undefined {
  for (const words of bareWords(text, vocabularyOf(locale.lexicon))) {
    const said = words.join(' ');
    const found = commands.find(({ phrases = [] }) => phrases.some((phrase) => wordsOf(phrase).join(' ') === said));
    if (found) return { commands: [{ classification: 'custom', action: found.name, payload: {} }] };
  }
  return undefined;
}

function sureCommand(request: Request, matches: BuiltInMatches): Understanding | undefined {
  return (
    (matches.has('stopListening') ? undefined : siteCommand(request)) ??
    lookUp(ALWAYS, matches) ??
    guiding(request, matches) ??
    operateSurely(request, matches) ??
    (matches.has('focus') ? undefined : navigate(request, MATCH.exact))
  );
}

/** Takes the words only if they are wholly a command that carries none of them onward. */
export function understandCommand(request: Request, unlistedFields: string[] = []): Understanding | undefined {
  const matches = matchBuiltIns(request);
  return (
    (request.memory.question?.confirms && answer(request)) ??
    sureCommand(request, matches) ??
    focusOnKnownField(request, matches, unlistedFields)
  );
}

/** Fills only the fields that the words name. */
export function understandNamed(request: Request): Understanding {
  return fill(request, true);
}

export const leadsAnywhere = ({ commands, question }: Understanding): boolean =>
  commands.length > 0 || question !== undefined;

/** "Two tickets and then go to pricing": a command after the last "and" runs once the rest is done. */
function thenCommand(request: Request): Understanding | undefined {
  const utterance = tokenize(request.text);
  const words = utterance.tokens.map(({ word }) => word);
  const { grammar } = vocabularyOf(request.locale.lexicon);
  for (let at = words.length - 2; at > Math.max(0, words.length - LONGEST_COMMAND); at--) {
    if (!grammar.and.endFrom(words, at) || grammar.and.startTo(words, at) !== undefined) continue;
    const last = understandCommand({ ...request, text: textOf(utterance, at, words.length) });
    const first = last && understand({ ...request, text: textOf(utterance, 0, at) });
    // A page is not left while a question about it is open, nor when what came first was not understood.
    if (first)
      return first.question || !first.commands.length
        ? first
        : { ...first, ...last, commands: [...first.commands, ...last.commands] };
  }
  return undefined;
}

/** The built-in agent: words and a page's context in, commands or a question out. */
export function understand(request: Request): Understanding {
  const { text, situation, memory } = request;
  const matches = matchBuiltIns(request);
  if (situation?.mode === 'dictation') {
    return (
      lookUp(ALWAYS, matches) ??
      edit(request, matches) ?? { commands: text.trim() ? [pageAction('dictate', { text })] : [] }
    );
  }
  const certain =
    (memory.question?.confirms ? undefined : guiding(request, matches)) ??
    answer(request) ??
    askedOption(request) ??
    sureCommand(request, matches) ??
    aboutContent(request, matches) ??
    operateByName(matches) ??
    edit(request, matches);
  if (certain) return certain;
  const filling = fill(request);
  if (filling.prose) return filling;
  const sequence = thenCommand(request);
  if (sequence) return sequence;
  const name = matches.get('click')?.name;
  // "Click the newsletter box" may untick it too, so a click is a click.
  if (name) return { commands: [pageAction('click', { name })] };
  if (leadsAnywhere(filling)) return filling;
  return (
    navigate(request, MATCH.synonym) ??
    operateOtherwise(request, matches) ??
    navigate(request, MATCH.partial) ?? {
      ...filling,
      otherwise: [...headingGuesses(request), ...contentGuesses(request)],
    }
  );
}
