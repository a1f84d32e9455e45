import { isMultiline } from '../../understand/form/kinds.js';
import { fieldExamples } from '../../understand/suggest.js';
import type { HelpSection } from '../state.js';
import { done, type Action } from './action.js';

const MOST_ENTRIES = 6;
const LONGEST_NAME = 40;

const section = (title: string, sentences: string[]): HelpSection => ({
  title,
  entries: [...new Set(sentences)].map((say) => ({ say, ...(say.includes('…') && { pattern: true }) })),
});

/** What can be said, made from this very page. */
export const help: Action = (_, call) => ({
  async run() {
    const { session, view, scope, locale, words, desk } = call;
    const context = view.forms(scope);
    const { fields, destinations, buttons = [] } = context;
    const { sections, sayClick, ...titles } = words.help;
    const few = (names: string[]): string[] =>
      names.filter(({ length }) => length <= LONGEST_NAME).slice(0, MOST_ENTRIES);
    const general = [
      fields.length > 0 && sections.form,
      sections.page,
      sections.reading,
      fields.some(isMultiline) && sections.text,
      sections.listening,
    ];
    const site = desk.site && (await import('../site/help.js')).siteHelp(call, titles.site);
    const all = [
      ...(site?.sections ?? []),
      section(titles.fill, fieldExamples(context, locale).slice(0, MOST_ENTRIES)),
      section(titles.goTo, [...few(destinations).map(locale.prompts.sayGoTo), ...few(buttons).map(sayClick)]),
      ...general.flatMap((shown) =>
        shown
          ? [
              section(
                shown.title,
                shown.sentences.flatMap((say) => site?.renamed(say) ?? say),
              ),
            ]
          : [],
      ),
    ];
    session.update({ help: all.filter(({ entries }) => entries.length) });
    return done(titles.reply);
  },
});
