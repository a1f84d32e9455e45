/** Something done to the page that can be taken back. */
export interface Change {
  /** `ok` is false if any part could not be restored. `redo` takes back the parts that were. */
  revert(): Promise<{ ok: boolean; redo?: Change }>;
}
