import type { BuiltIn } from '../language/lexicon.js';
import { wordsOf } from '../language/tokenize.js';
import { vocabularyOf } from '../language/vocabulary.js';
import type { Command } from '../protocol/command.js';
import { bareWords } from './bare-words.js';
import { pageAction, type BuiltInMatches } from './built-ins.js';
import { isMultiline } from './form/kinds.js';
import { MATCH, nameMatch, spokenTargets } from './navigate.js';
import type { Request, Understanding } from './request.js';

type Table = Partial<Record<BuiltIn, Command>>;

/** They work in every mode. */
export const ALWAYS: Table = {
  stopListening: pageAction('stop-listening'),
  mixedMode: pageAction('mode', { mode: 'mixed' }),
  commandMode: pageAction('mode', { mode: 'commands' }),
  startDictation: pageAction('mode', { mode: 'dictation' }),
  undo: pageAction('undo'),
  redo: pageAction('redo'),
};

const WHILE_GUIDING: Table = {
  skip: pageAction('guide', { step: 'skip' }),
  guideBack: pageAction('guide', { step: 'back' }),
  guideStop: pageAction('guide', { step: 'stop' }),
};

const PLAIN: Table = {
  back: pageAction('turn', { step: 'back' }),
  forward: { classification: 'navigation', action: 'page_next' },
  nextPage: pageAction('turn', { step: 1, orHistory: true }),
  previousPage: pageAction('turn', { step: -1, orHistory: true }),
  nextStep: pageAction('turn', { step: 1 }),
  previousStep: pageAction('turn', { step: -1 }),
  nextField: pageAction('focus', { step: 1 }),
  previousField: pageAction('focus', { step: -1 }),
  scrollDown: pageAction('scroll', { direction: 'down' }),
  scrollUp: pageAction('scroll', { direction: 'up' }),
  scrollLeft: pageAction('scroll', { direction: 'left' }),
  scrollRight: pageAction('scroll', { direction: 'right' }),
  scrollTop: pageAction('scroll', { direction: 'top' }),
  scrollBottom: pageAction('scroll', { direction: 'bottom' }),
  showNumbers: pageAction('numbers', { show: true }),
  hideNumbers: pageAction('numbers', { show: false }),
  submit: pageAction('submit'),
  help: pageAction('help'),
  guide: pageAction('guide'),
  missing: pageAction('missing'),
  readBack: pageAction('read-back'),
  options: pageAction('options'),
  repeat: pageAction('repeat'),
};

const doing = (command: Command | undefined): Understanding | undefined => command && { commands: [command] };

export function lookUp(table: Table, matches: BuiltInMatches): Understanding | undefined {
  return doing(Object.entries(table).find(([name]) => matches.has(name as BuiltIn))?.[1]);
}

/** The best of the names that the words match at least so well. */
function bestName(said: string[][], names: string[], least: number, { locale }: Request): string | undefined {
  const vocabulary = vocabularyOf(locale.lexicon);
  let best: string | undefined;
  for (const name of said.length ? names : []) {
    const score = Math.max(...said.map((words) => nameMatch(words, name, vocabulary)));
    if (score > least || (score === least && !best)) [best, least] = [name, score];
  }
  return best;
}

const slotWords = (matches: BuiltInMatches, ...names: BuiltIn[]): string[][] =>
  names.flatMap((name) => matches.get(name)?.name ?? []).map(wordsOf);

export function guiding(
  { situation, context, memory, text, locale }: Request,
  matches: BuiltInMatches,
): Understanding | undefined {
  if (!situation?.guiding) return undefined;
  const vocabulary = vocabularyOf(locale.lexicon);
  const asked = context.fields.find(({ id }) => id === memory.question?.fieldId);
  // "No" answers a checkbox or a list, and declines a text.
  const declines =
    asked &&
    !asked.options &&
    typeof asked.value === 'string' &&
    bareWords(text, vocabulary).some((words) => vocabulary.grammar.no.get(words));
  return declines ? doing(WHILE_GUIDING.skip) : lookUp(WHILE_GUIDING, matches);
}

/** Commands that the words are beyond doubt, and that take from them nothing but a name that is on the page. */
export function operateSurely(request: Request, matches: BuiltInMatches): Understanding | undefined {
  const { context, situation } = request;
  const { number } = (situation?.numbered && (matches.get('clickNumber') ?? matches.get('number'))) || {};
  if (number !== undefined) return doing(pageAction('click', { number }));
  const clicked = bestName(
    slotWords(matches, 'click'),
    [...(context.buttons ?? []), ...context.destinations],
    MATCH.exact,
    request,
  );
  if (clicked) return doing(pageAction('click', { name: clicked }));
  const isWriting = context.fields.some((field) => field.focused && isMultiline(field));
  return lookUp(PLAIN, matches) ?? (isWriting && matches.has('stop') ? { commands: [], cancelled: true } : undefined);
}

/** Commands whose opening words leave no doubt, whatever they go on to name. */
export function operateByName(matches: BuiltInMatches): Understanding | undefined {
  const field = matches.get('focus')?.name;
  const heading = matches.get('scrollTo')?.name;
  return doing(field ? pageAction('focus', { name: field }) : heading ? pageAction('scroll', { heading }) : undefined);
}

/** What the words may be once they have turned out to fill nothing. */
export function operateOtherwise(request: Request, matches: BuiltInMatches): Understanding | undefined {
  const { context, text, locale } = request;
  const vocabulary = vocabularyOf(locale.lexicon);
  const { buttons = [] } = context;
  const targets = spokenTargets(request);
  const bare = bareWords(text, vocabulary).filter((words) => words.some((word) => !vocabulary.grammar.plain.has(word)));
  const button =
    bestName([...slotWords(matches, 'choose'), ...targets], buttons, MATCH.synonym, request) ??
    bestName(bare, buttons, MATCH.synonym, request);
  if (button) return doing(pageAction('click', { name: button }));
  const field = bestName(
    targets,
    context.fields.map(({ name }) => name),
    MATCH.synonym,
    request,
  );
  if (field) return doing(pageAction('focus', { name: field }));
  return matches.has('stop') ? { commands: [], cancelled: true } : undefined;
}

/** "Go to the reviews", where nothing has that name, may mean a heading. The context lists none, so the page is asked. */
export function headingGuesses(request: Request): Command[] {
  const [words] = spokenTargets(request).sort((a, b) => a.length - b.length);
  return words ? [pageAction('scroll', { heading: words.join(' ') })] : [];
}

export function focusOnKnownField(
  request: Request,
  matches: BuiltInMatches,
  unlisted: string[],
): Understanding | undefined {
  const name = bestName(
    slotWords(matches, 'focus'),
    [...request.context.fields.map((field) => field.name), ...unlisted],
    MATCH.partial,
    request,
  );
  return doing(name === undefined ? undefined : pageAction('focus', { name: matches.get('focus')?.name }));
}
