/** Long enough for a page to answer an edit in its next frame. */
export const SETTLE_MS = 20;

export const pause = (ms = SETTLE_MS): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
