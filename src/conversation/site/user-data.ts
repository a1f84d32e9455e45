/** A format that older code would misread takes a new number. */
const KEY = 'voice-touchpoint:user:1';
const LONGEST = 1_000_000;

/** What the site's handlers remember of the visitor. It reaches storage only where the site opts in. */
export class UserData {
  readonly values: Record<string, unknown> = {};
  /** As last read or written, so that nothing is written that has not changed. */
  #json = '{}';

  /** Takes in what another page or tab has stored. */
  load(): void {
    try {
      const json = localStorage.getItem(KEY) ?? '{}';
      if (json === this.#json || json.length > LONGEST) return;
      const stored: unknown = JSON.parse(json);
      if (!stored || typeof stored !== 'object' || Array.isArray(stored)) return;
      for (const key of Object.keys(this.values)) delete this.values[key];
      for (const [key, value] of Object.entries(stored)) if (key !== '__proto__') this.values[key] = value;
      this.#json = json;
    } catch {
      // Storage is blocked or corrupt, and the data lasts as long as the page.
    }
  }

  /** Throws where the data itself cannot be stored. */
  save(): void {
    const json = JSON.stringify(this.values);
    if (json.length > LONGEST) throw new RangeError(`User data may have at most ${LONGEST} characters as JSON.`);
    if (json === this.#json) return;
    try {
      if (json === '{}') localStorage.removeItem(KEY);
      else localStorage.setItem(KEY, json);
      this.#json = json;
    } catch {
      // Storage is blocked or full.
    }
  }
}
