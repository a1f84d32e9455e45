import type { Flow, Handler, Outcome, Question, Touchpoint } from '../flow.js';
import type { Language } from '../language.js';
import { otherNames } from '../name-index.js';
import { today } from './dates.js';
import { focusOf, namesOnPage } from './page.js';
import { certaintyOf, readRequest, type Reading } from './read-request.js';
import { completeRequest, type End, type Place, type TravelRequest } from './request.js';
import type { Stations } from './stations.js';
import type { TravelWords } from './words.js';

const MOST_CHOICES = 12;

const ASKED: Record<string, Reading['asked']> = {
  NEED_SOURCE: 'source',
  SOURCE_INVALID: 'source',
  SOURCE_AMBIGUOUS: 'source',
  NEED_DESTINATION: 'destination',
  DESTINATION_INVALID: 'destination',
  DESTINATION_AMBIGUOUS: 'destination',
  DATE_PASSED: 'onwardDate',
  RETURN_TOO_EARLY: 'returnDate',
};

/** The site's handler never gets dates that cannot be travelled. */
function wrongDates({ onwardDate = today(), returnDate }: TravelRequest): string | undefined {
  if (onwardDate < today()) return 'DATE_PASSED';
  return returnDate && returnDate < onwardDate ? 'RETURN_TOO_EARLY' : undefined;
}

function whichStation(request: TravelRequest, end: End, choices: Place[]): Question<TravelRequest> {
  const parts = ['terminal', 'city', 'province', 'country', 'code'] as const;
  const telling = parts.find((part) => new Set(choices.map((one) => one[part] ?? one.city)).size === choices.length);
  const values = choices.map((choice, value) => {
    const { city, code, terminal, province, country, names } = choice;
    const own = (telling && choice[telling]) ?? city;
    const display = telling === 'terminal' || own === city ? own : `${city}, ${own}`;
    const say = [terminal, code, province, country].flatMap((part) => (part ? [part, `${city} ${part}`] : []));
    return { value, display, say: [...say, ...otherNames(names)] };
  });
  return { expects: values, merge: (index) => ({ ...request, [end]: choices[index as number] }) };
}

export function travelFlow(
  touchpoint: Touchpoint,
  language: Language<TravelWords>,
  stations: Stations,
  onSearch: Handler<TravelRequest>,
): Flow<TravelRequest> {
  let isAsking = false;
  const find: Reading['find'] = (text, slot) => touchpoint.commands.find(text, slot);
  const read = (text: string, last?: TravelRequest, asked?: Reading['asked']): Promise<TravelRequest | undefined> =>
    readRequest({ text, words: language.words, stations, find, last, asked, names: () => namesOnPage(touchpoint) });

  /** The site's own choices, or else the stations that fit what was said. */
  const choicesFor = ({ choices }: Outcome, place?: Place): Place[] => {
    if (!Array.isArray(choices)) return [...(place ? stations.fitting(place.city) : [])];
    return choices.map((choice: Place | string) => {
      if (typeof choice !== 'string') return choice;
      const named = stations.named(choice);
      return named.length === 1 ? named[0]! : { city: choice };
    });
  };

  return {
    name: 'travel-search',
    words: () => language.words.search,
    handler(request, extras) {
      isAsking = false;
      extras.signal.addEventListener('abort', () => (isAsking = false));
      return wrongDates(request) ?? onSearch(request, extras);
    },
    understands(text, last) {
      const focus = focusOf();
      if (focus === 'writing') return undefined;
      const certainty = certaintyOf(text, language.words, stations, {
        refines: !!last,
        isFilling: focus === 'filling',
      });
      // A sure claim would cancel the open question, where the words may well answer it.
      return isAsking && certainty === 'surely' ? 'almost surely' : certainty;
    },
    read,
    complete: completeRequest,
    question(outcome, request) {
      const asked = ASKED[outcome.condition];
      if (!asked) return undefined;
      if (outcome.condition.endsWith('AMBIGUOUS')) {
        const choices = choicesFor(outcome, request[asked as End]);
        if (choices.length > 1 && choices.length <= MOST_CHOICES) return whichStation(request, asked as End, choices);
      }
      isAsking = true;
      return {
        merge(answer) {
          isAsking = false;
          return read(String(answer), request, asked);
        },
      };
    },
  };
}
