import { settingNow } from '../../language/locale.js';
import { vocabularyOf } from '../../language/vocabulary.js';
import type { Command } from '../../protocol/command.js';
import { findDeepLink, searchUrls } from '../../understand/answers/deep-links.js';
import { Graph } from '../../understand/answers/graph.js';
import { Inquiry } from '../../understand/answers/inquiry.js';
import type { Plan } from '../plan.js';
import { planCommand } from '../planner.js';
import { needs, refused, type Action, type Call } from './action.js';

/** In words. */
const LONGEST_REQUEST = 20;

/** The usual navigation command with all its rules. Only the reply differs, since an address is no thing to say. */
async function open(destination: string, reply: string, call: Call): Promise<Plan> {
  const instead: Command = { classification: 'navigation', action: 'page_custom', destination };
  const plan = await planCommand(instead, call);
  if (!('run' in plan)) return plan;
  return { instead, plan: { ...plan, takenOver: reply, run: async () => ({ ...(await plan.run()), reply }) } };
}

/** Opens the site's `SearchAction`. */
export const search: Action = async ({ text }, call) => {
  if (!text) return needs('a text');
  const [words, { assist }] = await Promise.all([call.locale.loadAnswering(), call.view.whole()]);
  const url = searchUrls(new Graph(assist.structuredData), text).find(
    (each) => !('problem' in call.page.findDestination(each)),
  );
  return url ? open(url, words.searching(text), call) : refused('no-search', words.noSearch);
};

/** Opens the breadcrumb or the `potentialAction` that the words ask for. */
export const follow: Action = async ({ text }, call) => {
  if (!text) return needs('a text');
  const { locale, view } = call;
  const inquiry = new Inquiry(text, await locale.loadAnswering(), vocabularyOf(locale.lexicon), settingNow(view.lang));
  const nothing = refused('unknown-destination', call.words.nothingNamed(text));
  if (inquiry.said.length > LONGEST_REQUEST) return nothing;
  const { assist, url } = await view.whole();
  const isHere = (address: string): boolean => {
    const found = call.page.findDestination(address);
    return [url, assist.webUri].includes('problem' in found ? address : found.url);
  };
  const link = findDeepLink(new Graph(assist.structuredData), inquiry, isHere);
  return link ? open(link.url, locale.prompts.goingTo(link.name), call) : nothing;
};
