import { textOf, tokenize } from '../language/tokenize.js';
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
import { fill } from './fill.js';
import { MATCH, navigate } from './navigate.js';
import type { Request, SiteMatch, Understanding } from './request.js';

const LONGEST_COMMAND = 16;

function sureCommand(request: Request, matches: BuiltInMatches, site?: SiteMatch): Understanding | undefined {
  return (
    (site?.fit === 'whole' && !matches.has('stopListening') ? site.understanding : undefined) ??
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
    sureCommand(request, matches, request.site?.match(request, true)) ??
    focusOnKnownField(request, matches, unlistedFields)
  );
}

/** Fills only the fields that the words name. */
export function understandNamed(request: Request): Understanding {
  return fill(request, true);
}

export const leadsAnywhere = ({ commands, question, answer }: Understanding): boolean =>
  commands.length > 0 || !!question || !!answer;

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

/** A likeness to one of the site's commands goes before a guess about the page's content. */
const siteOr = (content: Understanding | undefined, site: SiteMatch | undefined): Understanding | undefined =>
  content?.otherwise && site?.fit === 'weak' ? site.understanding : content;

/** The built-in agent: words and a page's context in, commands or a question out. */
export function understand(request: Request): Understanding {
  const { text, situation, memory } = request;
  const matches = matchBuiltIns(request);
  const answered = matches.has('stopListening')
    ? undefined
    : request.site?.answer(request, () => understandCommand(request));
  if (answered) return answered;
  if (situation?.mode === 'dictation') {
    return (
      lookUp(ALWAYS, matches) ??
      answer(request) ??
      edit(request, matches) ?? { commands: text.trim() ? [pageAction('dictate', { text })] : [] }
    );
  }
  const site = request.site?.match(request);
  const certain =
    (matches.has('stopListening') ? lookUp(ALWAYS, matches) : undefined) ??
    (memory.question?.confirms ? undefined : guiding(request, matches)) ??
    answer(request) ??
    askedOption(request) ??
    sureCommand(request, matches, site) ??
    (site?.fit === 'slots' ? site.understanding : undefined) ??
    siteOr(aboutContent(request, matches), site) ??
    operateByName(matches) ??
    edit(request, matches);
  if (certain) return certain;
  const filling = fill(request);
  if (filling.prose) return filling;
  const sequence = thenCommand(request);
  if (sequence && (!site || leadsAnywhere(sequence))) return sequence;
  if (site?.fit === 'weak' && !matches.has('stop') && site.beats(filling)) return site.understanding;
  const name = matches.get('click')?.name;
  // "Click the newsletter box" may untick it too, so a click is a click.
  if (name) return { commands: [pageAction('click', { name })] };
  if (leadsAnywhere(filling)) return filling;
  return (
    navigate(request, MATCH.synonym) ??
    operateOtherwise(request, matches) ??
    navigate(request, MATCH.partial) ??
    site?.understanding ?? {
      ...filling,
      otherwise: [...headingGuesses(request), ...contentGuesses(request)],
    }
  );
}
