import { helpEntries } from '../../commands/describe.js';
import { settingNow } from '../../language/locale.js';
import { builtInsSaid } from '../../understand/renamed.js';
import type { Surroundings } from '../plan.js';
import type { HelpSection } from '../state.js';

/** The site's active commands by set, and how to say a built-in one that it may have renamed. */
export function siteHelp(
  { session, locale, view }: Surroundings,
  untitled: string,
): { sections: HelpSection[]; renamed(sentence: string): string[] } {
  const commands = session.lead?.commands;
  const options = { locale, setting: settingNow(view.lang) };
  const renames = [...(commands?.renamed ?? [])].map(([old, phrases]) => ({
    names: builtInsSaid(old, options),
    phrases,
  }));
  return {
    sections: helpEntries(commands?.active() ?? []).map(({ title, entries }) => ({
      title: title || untitled,
      entries,
    })),
    renamed(sentence) {
      const said = renames.length ? builtInsSaid(sentence.replaceAll('…', 'something'), options) : [];
      const { phrases } = renames.find(({ names }) => names.some((name) => said.includes(name))) ?? {};
      if (!phrases) return [sentence];
      const sections = helpEntries([{ name: sentence, phrases, slots: { name: {}, old: {}, new: {} } }]);
      return sections.flatMap(({ entries }) => entries.slice(0, 1).map(({ say }) => say));
    },
  };
}
