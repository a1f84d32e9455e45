import { listPassages, type Passage } from '../../page/assist/passages.js';
import { currentPassage, sectionAround } from '../../page/reading/sections.js';
import { bestNamed, needs, refused, type Action, type Call } from './action.js';
import { Reading } from './reading.js';
import { readings } from './readings.js';

function sectionOf(heading: string | undefined, call: Call): Passage[] {
  const passages = listPassages();
  const headings = passages.filter(({ level }) => level);
  const [start] = heading ? bestNamed([heading], headings, ({ text }) => [text], call) : [currentPassage(passages)];
  return start ? sectionAround(start, passages) : [];
}

/** Reads the page or a section aloud, or steers the reading that is under way. */
export const read: Action = async ({ step, heading }, call) => {
  const words = await call.locale.loadAnswering();
  if (step === 'pause' || step === 'resume' || step === 'next' || step === 'stop') {
    const reading = readings.get(call.session);
    return reading ? { run: () => reading.take(step, call) } : refused('not-reading', words.reading.notReading);
  }
  if (step !== undefined && step !== 'section')
    return needs('no step, or one of section, pause, resume, next and stop');
  const passages = step ? sectionOf(heading, call) : listPassages();
  if (!passages.length)
    return refused('nothing-to-read', heading ? call.words.nothingNamed(heading) : words.reading.nothing);
  return { run: () => new Reading(passages, words, call).take('resume', call) };
};
