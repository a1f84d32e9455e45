import type { Problem } from '../protocol/command.js';

const CAUSES = {
  'speech-unsupported': 'This browser has no speech recognition.',
  'speech-disabled': 'Speech recognition is turned off in this browser or on this device.',
  'speech-network': 'The browser’s speech service could not be reached.',
  'speech-timeout': 'Speech recognition did not start. If the browser asks for the microphone, allow it.',
  'speech-unstable': 'Speech recognition keeps stopping in this browser.',
  'speech-cancelled': 'Listening was stopped.',
  'microphone-denied': 'The microphone was not allowed. Allow it in the browser’s settings for this site.',
  'microphone-blocked': 'This site cannot use the microphone: it needs HTTPS and a permissions policy that allows it.',
  'microphone-missing': 'No working microphone was found.',
  'language-unsupported': 'This browser cannot recognize speech in this language.',
  'on-device-unavailable': 'This site keeps speech on your device, and this browser cannot recognize it there.',
  'no-speech': 'I didn’t catch anything. Try again.',
};

export type SpeechCode = keyof typeof CAUSES;

const ENGINE_ERRORS: Partial<Record<string, SpeechCode>> = {
  'no-speech': 'no-speech',
  aborted: 'speech-cancelled',
  network: 'speech-network',
  'audio-capture': 'microphone-missing',
  'not-allowed': 'microphone-denied',
  'service-not-allowed': 'speech-disabled',
  'language-not-supported': 'language-unsupported',
};

interface Policy {
  allowsFeature(name: string): boolean;
}

export function speechProblem(code: SpeechCode): Problem {
  return { code, message: `${CAUSES[code]} You can type instead.` };
}

/** Engines say `not-allowed` both when the visitor refuses and when the page may not even ask. */
export function codeOfEngineError(error = ''): SpeechCode {
  const { permissionsPolicy, featurePolicy } = document as { permissionsPolicy?: Policy; featurePolicy?: Policy };
  const blocked = !isSecureContext || (permissionsPolicy ?? featurePolicy)?.allowsFeature('microphone') === false;
  return blocked && error.endsWith('not-allowed') ? 'microphone-blocked' : (ENGINE_ERRORS[error] ?? 'speech-unstable');
}
