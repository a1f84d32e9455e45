import type { Problem } from '../../protocol/command.js';
import { codeOfEngineError, speechProblem } from '../problems.js';

const CAUSES = {
  'transcription-failed': 'This site’s speech service failed',
  'transcription-timeout': 'This site’s speech service took too long to answer',
  'transcription-too-large': 'This site’s speech service sent an answer of more than 1 MB',
  'transcription-malformed': 'This site’s speech service sent an answer that is not a transcript',
};

export function transcriptionProblem(code: keyof typeof CAUSES, detail?: string): Problem {
  return { code, message: `${CAUSES[code]}${detail ? `: ${detail}` : ''}. You can type instead.` };
}

/** Why the microphone could not be opened. */
export function microphoneProblem(error: unknown): Problem {
  // A page that is not secure has no `mediaDevices` at all.
  if (!navigator.mediaDevices) return speechProblem(isSecureContext ? 'speech-unsupported' : 'microphone-blocked');
  const { name } = Object(error) as Partial<Error>;
  if (name === 'SecurityError') return speechProblem('microphone-blocked');
  return speechProblem(name === 'NotAllowedError' ? codeOfEngineError('not-allowed') : 'microphone-missing');
}
