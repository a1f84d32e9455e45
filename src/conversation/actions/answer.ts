import { settingNow } from '../../language/locale.js';
import { vocabularyOf } from '../../language/vocabulary.js';
import { listPassages } from '../../page/assist/passages.js';
import { warn } from '../../page/assist/warn.js';
import { knowledgeBlocks } from '../../page/reading/knowledge-blocks.js';
import { showPassage } from '../../page/reading/show-passage.js';
import type { Command } from '../../protocol/command.js';
import { findAnswer } from '../../understand/answers/find-answer.js';
import { Graph } from '../../understand/answers/graph.js';
import { Inquiry } from '../../understand/answers/inquiry.js';
import { parseKnowledge, readKnowledge, type Entry } from '../../understand/answers/knowledge.js';
import { matchBuiltIns } from '../../understand/built-ins.js';
import { done, needs, refused, type Action } from './action.js';

/** In milliseconds. */
const HIGHLIGHT = 8_000;
/** In words. */
const LONGEST_QUESTION = 60;

function siteKnowledge(extras: { knowledge?: unknown } = {}): Entry[] {
  const sources = [readKnowledge(extras.knowledge), ...knowledgeBlocks().map(parseKnowledge)];
  for (const problem of sources.flatMap(({ problems }) => problems)) warn(problem);
  return sources.flatMap(({ entries }) => entries);
}

function commandsOf({ destination, action, payload }: Entry): Command[] {
  const commands: Command[] = [];
  if (destination) commands.push({ classification: 'navigation', action: 'page_custom', destination });
  if (action) commands.push({ classification: 'custom', action, ...(payload !== undefined && { payload }) });
  return commands;
}

/** Answers a question from the page. */
export const answer: Action = async ({ text }, { view, locale, desk, session }) => {
  if (!text) return needs('a text');
  const words = await locale.loadAnswering();
  const setting = settingNow(view.lang);
  const inquiry = new Inquiry(text, words, vocabularyOf(locale.lexicon), setting);
  const unknown = refused('no-answer', words.dontKnow);
  if (inquiry.said.length > LONGEST_QUESTION) return unknown;

  const context = await view.whole();
  const { structuredData, extras } = context.assist;
  const matches = matchBuiltIns({
    text,
    locale,
    setting,
    context,
    site: desk.site?.grammar(locale),
    memory: { recent: [] },
  });
  const isSure = matches.has('aboutPage') || matches.has('question');
  const found = findAnswer(inquiry, isSure || matches.has('maybeQuestion') || text.trim().endsWith('?'), {
    graph: new Graph(structuredData),
    title: context.title,
    knowledge: siteKnowledge(extras),
    passages: listPassages,
  });
  const { entry, passage, related: suggestions } = found;
  // "Can you …" may as well be a request that was not understood, which a refusal says.
  if (found.text === undefined) return isSure ? { run: () => ({ ...unknown, suggestions }) } : unknown;
  const reply = found.text;
  return {
    run(sender) {
      const isRegistered = session.lead?.commands?.all().some(({ name }) => name === entry?.action);
      if (sender && !isRegistered) sender.eventOnly = entry?.action;
      if (sender && entry) sender.answered = true;
      if (passage) showPassage(passage.element, HIGHLIGHT);
      return { ...done(reply), suggestions, next: entry && commandsOf(entry) };
    },
  };
};
