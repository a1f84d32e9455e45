const KEY = 'voice-touchpoint:sharing:v1';

/** The visitor's choice, where the browser would not store it. */
let unstored: boolean | undefined;

/** Whether agents may have the page's text. It is read each time, so that a choice made in another tab counts. */
export function sharesPageText(): boolean {
  if (unstored !== undefined) return unstored;
  let record: string | null = null;
  try {
    record = localStorage.getItem(KEY);
    return record === null || (JSON.parse(record) as { pageText?: unknown }).pageText === true;
  } catch {
    // A record that cannot be read may have been a refusal.
    return record === null;
  }
}

export function sharePageText(pageText: boolean): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ pageText }));
    unstored = undefined;
  } catch {
    unstored = pageText;
  }
}
