import type { Session } from './session.js';

/** In milliseconds. */
const LONGEST_WAIT_FOR_PAGE = 1_500;

/** The site's own scripts may still be about to set a recognizer, or `on-device`. */
function pageLoaded(): Promise<unknown> {
  return new Promise((resolve) => {
    if (document.readyState === 'complete') return resolve(undefined);
    addEventListener('load', resolve, { once: true });
    setTimeout(resolve, LONGEST_WAIT_FOR_PAGE);
  });
}

async function isGranted(): Promise<boolean> {
  try {
    return (await navigator.permissions.query({ name: 'microphone' })).state === 'granted';
  } catch {
    return false;
  }
}

/** Whether listening that began on the page before can go on here in plain sight, and with no prompt. */
export async function mayResume(session: Session): Promise<boolean> {
  await pageLoaded();
  const keepsListening = session.settings?.continuous || session.state.mode === 'dictation';
  return !!keepsListening && !session.lead?.element.hidden && isGranted();
}
