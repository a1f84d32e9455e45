export interface Preferences {
  /** Absent until the visitor has been asked. */
  consent?: boolean;
  /** The `voiceURI` that they chose. */
  voice?: string;
}

/** A change of shape takes a new key. */
const KEY = 'voice-touchpoint:narration:v1';

export function readPreferences(): Preferences {
  try {
    const { consent, voice } = JSON.parse(localStorage.getItem(KEY) ?? '{}') as Record<string, unknown>;
    return { ...(typeof consent === 'boolean' && { consent }), ...(typeof voice === 'string' && { voice }) };
  } catch {
    return {};
  }
}

export function savePreferences(preferences: Preferences): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(preferences));
  } catch {
    // Storage is blocked or full, so the answer holds for this page only.
  }
}
