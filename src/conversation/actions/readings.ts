import type { Session } from '../session.js';
import type { Reading } from './reading.js';

/** The reading that is under way or paused. Kept apart from its code, so that looking here loads nothing. */
export const readings = new WeakMap<Session, Reading>();
