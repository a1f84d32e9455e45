import { wordsOf } from '../language/tokenize.js';
import { vocabularyOf } from '../language/vocabulary.js';
import { answer } from './answer.js';
import { bareWords } from './bare-words.js';
import { fill } from './fill.js';
import { MATCH, navigate } from './navigate.js';
import type { Request, Understanding } from './request.js';

function siteCommand({ text, commands, locale }: Request): Understanding | undefined {
  for (const words of bareWords(text, vocabularyOf(locale.lexicon))) {
    const said = words.join(' ');
    const found = commands.find(({ phrases = [] }) => phrases.some((phrase) => wordsOf(phrase).join(' ') === said));
    if (found) return { commands: [{ classification: 'custom', action: found.name, payload: {} }] };
  }
  return undefined;
}

/** Takes the words only if they are wholly a command that carries none of them onward. */
export function understandCommand(request: Request): Understanding | undefined {
  return siteCommand(request) ?? navigate(request, MATCH.exact);
}

/** Fills only the fields that the words name. */
export function understandNamed(request: Request): Understanding {
  return fill(request, true);
}

/** The built-in agent: words and a page's context in, commands or a question out. */
export function understand(request: Request): Understanding {
  const certain = answer(request) ?? understandCommand(request);
  if (certain) return certain;
  const filling = fill(request);
  return filling.commands.length || filling.question ? filling : (navigate(request, MATCH.partial) ?? filling);
}
