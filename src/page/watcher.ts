import type { FocusMemory } from './focus.js';
import { rememberSecret } from './secrets.js';
import { surveyPage } from './survey.js';
import { isOurs } from './tree.js';

const QUIET_MS = 150;
/** A page that never goes quiet is still reported this often, and no more. */
const LONGEST_WAIT_MS = 1000;

/** Tells its listeners, debounced, that the page may have changed. */
export class Watcher {
  readonly listeners = new Set<() => void>();
  private readonly ending = new AbortController();
  private readonly observer = new MutationObserver((records) => this.onMutations(records));
  private readonly watched = new WeakSet<Node>();
  private readonly awaitedTags = new Set<string>();
  private timer?: number;
  private deadline?: number;
  private changes = 0;

  constructor(private readonly focus: FocusMemory) {
    const schedule = (): void => this.schedule();
    this.listen(window, ['popstate', 'hashchange'], schedule);
    // Without the Navigation API, a new route is noticed by what it draws.
    const { navigation } = window as { navigation?: EventTarget };
    if (navigation) this.listen(navigation, ['currententrychange'], schedule);
    this.watchNewRoots();
  }

  /** Equal while nothing has been seen to change. */
  countChanges(): number {
    this.onMutations(this.observer.takeRecords());
    return this.changes;
  }

  stop(): void {
    this.ending.abort();
    this.observer.disconnect();
    clearTimeout(this.timer);
    this.listeners.clear();
  }

  private listen(target: EventTarget, types: string[], listener: (event: Event) => void): void {
    const options = { capture: true, passive: true, signal: this.ending.signal };
    for (const type of types) EventTarget.prototype.addEventListener.call(target, type, listener, options);
  }

  private watchNewRoots(): void {
    const { roots, customTags } = surveyPage();
    for (const root of roots) {
      if (this.watched.has(root)) continue;
      this.watched.add(root);
      this.observer.observe(root, { subtree: true, childList: true, characterData: true, attributeOldValue: true });
      this.listen(root, ['focusin', 'pointerdown'], (event) => this.focus.follow(event));
      this.listen(root, ['input', 'change', 'reset', 'toggle', 'load'], (event) => {
        if (!isOurs(event.composedPath()[0] as Node)) this.schedule();
      });
    }
    // An element that is upgraded later gains its shadow root with no mutation.
    for (const tag of customTags) {
      if (this.awaitedTags.has(tag) || customElements.get(tag)) continue;
      this.awaitedTags.add(tag);
      customElements.whenDefined(tag).then(
        () => this.schedule(),
        // Such a name as `font-face` can never be defined.
        () => undefined,
      );
    }
  }

  private onMutations(records: MutationRecord[]): void {
    for (const { attributeName, oldValue, target } of records) {
      if (attributeName === 'type' && oldValue?.toLowerCase() === 'password') rememberSecret(target as Element);
    }
    if (records.some(({ target }) => !isOurs(target))) this.schedule();
  }

  private schedule(): void {
    if (this.ending.signal.aborted) return;
    this.changes++;
    const now = performance.now();
    this.deadline ??= now + LONGEST_WAIT_MS;
    // Past this point the pending timer stands, or a busy page could put it off for ever.
    if (now + QUIET_MS > this.deadline) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.deadline = undefined;
      this.watchNewRoots();
      for (const listener of this.listeners) listener();
    }, QUIET_MS);
  }
}
