import type { CommandDefinition } from '../commands/call.js';
import type { Phrase, SlotDefinition } from '../commands/definition.js';
import { sampleSentence } from '../commands/describe.js';
import { interpret, isUnsure, readSlot } from '../commands/interpret.js';
import type { Interpretation, Match, MatchOptions } from '../commands/match.js';
import { listOf } from '../language/locale.js';
import { wordsOf } from '../language/tokenize.js';
import { vocabularyOf } from '../language/vocabulary.js';
import type { Command } from '../protocol/command.js';
import { answer } from './answer.js';
import { bareWords } from './bare-words.js';
import { pageAction } from './built-ins.js';
import { fill } from './fill.js';
import { isMultiline } from './form/kinds.js';
import type { Choice, Request, SiteGrammar, SiteMatch, Understanding } from './request.js';

/** The score that a match which is not exact needs to beat a filling that names no field. */
const TO_BEAT = { severalFields: 0.95, shapedValue: 0.8, focusedField: 0.5 };
/** A loose fit has no score of its own to compare. */
const LOOSE_SCORE = 0.6;
const FREE_TEXT = /^(text|person|city)$/;

const asCommand = ({ name, slots }: Pick<Match, 'name' | 'slots'>): Command => ({
  classification: 'custom',
  action: name,
  payload: slots,
});

function isFixed(phrase: Phrase): boolean {
  if (phrase instanceof RegExp) return false;
  return typeof phrase === 'string' ? !/[{*]/.test(phrase) : isFixed(phrase.say);
}

const fixedOnly = new WeakMap<CommandDefinition, CommandDefinition>();

/** The command with only those phrases that can carry none of the visitor's own words. */
function withFixedPhrases(definition: CommandDefinition): CommandDefinition {
  const { phrases = [], aliases = [], name } = definition;
  const fixed = fixedOnly.get(definition) ?? { name, phrases: [...phrases, ...aliases].filter(isFixed), threshold: 1 };
  fixedOnly.set(definition, fixed);
  return fixed;
}

function whichOne(choices: Choice[], { locale, setting }: MatchOptions): Understanding {
  const labels = choices.map(({ label }) => label);
  const prompt = locale.prompts.which(listOf(labels, setting.lang, 'disjunction'));
  const { confirm, yes, no } = locale.prompts;
  const [only] = choices;
  if (only && choices.length === 1)
    return { commands: [], question: { prompt: confirm(only.label), suggestions: [yes, no], confirms: only.commands } };
  return { commands: [], question: { prompt, suggestions: labels, choices } };
}

function toUnderstanding(
  found: Exclude<Interpretation, { kind: 'none' }>,
  definitions: CommandDefinition[],
  options: MatchOptions,
): Understanding {
  if (found.kind === 'matches') return { commands: found.matches.map(asCommand) };
  // What was said before the doubt waits with it, so that all runs in the order said.
  const around = (match: Match): Command[] => [...found.before, match, ...found.after].map(asCommand);
  if (found.kind === 'slot-tie') {
    const { match, slot } = found;
    const choices = found.choices.map(({ value, display }) => ({
      label: display,
      commands: around({ ...match, slots: { ...match.slots, [slot]: value } }),
    }));
    return whichOne(choices, options);
  }
  const labels = found.candidates.map(({ name }) => {
    const definition = definitions.find((one) => one.name === name)!;
    return definition.description?.replace(/\.$/, '') ?? sampleSentence(definition, options.locale.slotSamples) ?? name;
  });
  const areDistinct = new Set(labels).size === labels.length;
  const choices = found.candidates.map((match, at) => ({
    label: areDistinct ? labels[at]! : match.name.replace(/[-_]/g, ' '),
    commands: around(match),
  }));
  return whichOne(choices, options);
}

/** A phrase such as `*`, which fits whatever is said. */
function takesAll({ by, slots }: Match, { text, locale }: Request): boolean {
  const shortest = Math.min(...bareWords(text, vocabularyOf(locale.lexicon)).map(({ length }) => length));
  const isAll = (value: unknown): boolean =>
    typeof value === 'string' && wordsOf(value).length >= shortest && text.includes(value);
  return by === 'loose' && Object.values(slots).flat().some(isAll);
}

/** Whether a match that is not exact goes before what the words would fill. */
function beats(match: Match, filling: Understanding, request: Request): boolean {
  const score = match.by === 'loose' ? LOOSE_SCORE : match.score;
  const ids = filling.commands.flatMap((command) =>
    command.classification === 'input' ? command.fields.map(({ id }) => id) : [],
  );
  if (!filling.commands.length && !filling.question) return true;
  const named = fill(request, true);
  const asked = request.memory.question?.fieldId;
  if (named.commands.length || named.question || (asked && ids.includes(asked))) return false;
  const fields = request.context.fields.filter(({ id }) => ids.includes(id));
  if (fields.length > 1) return score >= TO_BEAT.severalFields;
  if (fields.some(({ type }) => !/^(text|search)$/.test(type))) return score >= TO_BEAT.shapedValue;
  if (fields.some(({ focused, type }) => focused && type !== 'search')) return score >= TO_BEAT.focusedField;
  return true;
}

function answerFor(slot: SlotDefinition, request: Request, options: MatchOptions): Understanding | undefined {
  const { text, memory, locale, setting } = request;
  const read = readSlot(text, slot, options);
  if (read && 'value' in read) return { commands: [], answer: { value: read.value } };
  if (read) {
    const suggestions = read.choices.map(({ display }) => display);
    const prompt = locale.prompts.which(listOf(suggestions, setting.lang, 'disjunction'));
    const values = read.choices.map(({ value, display }) => ({ value, display }));
    return { commands: [], question: { prompt, suggestions, expects: values.length > 1 ? { values } : slot } };
  }
  // "The second one" picks by place among the choices that were shown.
  const choices = (
    slot.values || memory.question?.suggestions.length === 1 ? (memory.question?.suggestions ?? []) : []
  ).map((label) => ({
    label,
    commands: [pageAction('answer', { label })],
  }));
  const confirms = choices.length === 1 ? choices[0]?.commands : undefined;
  const question = { prompt: '', suggestions: [], choices, confirms };
  const picked = answer({ ...request, memory: { recent: [], question } });
  if (confirms && picked?.cancelled) return picked;
  const label = choices.find(({ commands }) => commands[0] === picked?.commands[0])?.label;
  const value = label === undefined ? undefined : readSlot(label, slot, options);
  return value && 'value' in value ? { commands: [], answer: { value: value.value } } : undefined;
}

/** The site's commands as the understanding asks for them. `onError` gets what a site's list of values throws. */
export function siteGrammar(
  active: CommandDefinition[],
  followUps: CommandDefinition[],
  options: MatchOptions,
  onError: (error: unknown) => void,
): Pick<SiteGrammar, 'match' | 'answer'> {
  const attempt = (text: string, definitions: CommandDefinition[]): Interpretation => {
    try {
      return definitions.length ? interpret(text, definitions, options) : { kind: 'none' };
    } catch (error) {
      onError(error);
      return { kind: 'none' };
    }
  };
  const match = (request: Request, fixed = false): SiteMatch | undefined => {
    const { text, context } = request;
    const isWriting = context.fields.some((field) => field.focused && isMultiline(field));
    const usable = active.filter(({ inline, understands }) => !(inline ?? understands) || !isWriting);
    const definitions = fixed ? usable.map(withFixedPhrases) : usable;
    const followed = attempt(text, fixed ? [] : followUps);
    const isFollowed = followed.kind === 'matches' && followed.matches.every(({ by }) => by === 'exact');
    const found = isFollowed ? followed : attempt(text, definitions);
    if (found.kind === 'none') return undefined;
    const matches =
      found.kind === 'matches'
        ? found.matches
        : [...found.before, ...(found.kind === 'tie' ? found.candidates : [found.match]), ...found.after];
    const inexact = matches.filter(({ by }) => by !== 'exact').sort((a, b) => a.score - b.score)[0];
    if (fixed && inexact) return undefined;
    const writes = matches.every(({ name }) => typeof usable.find((one) => one.name === name)?.inline === 'object');
    const fixedFit = inexact || fixed ? undefined : attempt(text, usable.map(withFixedPhrases));
    const isWhole =
      fixed || (fixedFit?.kind === 'matches' ? fixedFit.matches[0]?.by === 'exact' : fixedFit?.kind === 'tie');
    return {
      understanding:
        writes && !inexact && !fixed
          ? { commands: [pageAction('dictate', { text })] }
          : toUnderstanding(found, usable, options),
      fit: inexact ? (takesAll(inexact, request) ? 'any' : 'weak') : isWhole ? 'whole' : 'slots',
      beats: (filling) => !inexact || beats(inexact, filling, request),
    };
  };
  return {
    match,
    answer(request, isCommand) {
      const { expects } = request.memory.question ?? {};
      if (!expects || expects === 'site') return undefined;
      if (expects === 'yes-no') {
        // To "Cancel the order?", a handler's own "yes, cancel" is no way out of the question.
        const followed = attempt(request.text, followUps);
        if (followed.kind === 'matches' && followed.matches.every(({ by }) => by === 'exact'))
          return toUnderstanding(followed, followUps, options);
        if (isUnsure(request.text, options)) return { commands: [] };
        const yes = [pageAction('answer')];
        const question = { prompt: '', suggestions: [], confirms: yes };
        const said = answer({ ...request, memory: { recent: [], question } });
        const isCancel = answer({ ...request, memory: { recent: [], question: { ...question, confirms: undefined } } });
        if (!said || (isCancel && !startsWithNo(request))) return said;
        return { commands: [], answer: { value: !said.cancelled } };
      }
      const isFree = expects.type ? FREE_TEXT.test(expects.type) : !expects.values;
      // Any words fit free text, which would leave the visitor no way out.
      if (isFree && (answer(request) ?? isCommand())) return undefined;
      const read = answerFor(expects, request, options);
      // "Show labs for Mr. Pink" holds an answer to "Which patient?", but it is a command of its own.
      const isChoice = request.memory.question?.suggestions.some(
        (one) => one.toLowerCase() === request.text.toLowerCase(),
      );
      return read && !isChoice && match(request)?.fit === 'slots' && request.text.trim().split(/\s+/).length > 3
        ? undefined
        : read;
    },
  };
}

const startsWithNo = ({ text, locale }: Request): boolean =>
  text.trim().toLowerCase().split(/\P{L}/u, 1)[0] === locale.prompts.no.toLowerCase();
