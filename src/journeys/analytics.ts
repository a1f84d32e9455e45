export type Source = 'voice' | 'typed';

/** The `detail` of `voice-analytics`. It holds nothing that the visitor said. */
export interface AnalyticsDetail {
  journey: string;
  type: 'search' | 'click';
  /** Of a click: how the search before it was made. */
  source: Source;
  /** Counts the searches in this tab. A click has the number of its search, or 0 before any. */
  searchId: number;
  userId?: string;
  /** What the site gave with its report. */
  data?: unknown;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'voice-analytics': CustomEvent<AnalyticsDetail>;
  }
}

type Search = Pick<AnalyticsDetail, 'source' | 'searchId'>;

/** Marks searches and clicks as voice or typed. The last search outlasts a page load, as results often need one. */
export class Analytics {
  userId?: string;
  readonly #target: EventTarget;
  readonly #journey: string;
  #last: Search = { source: 'typed', searchId: 0 };

  constructor(target: EventTarget, journey: string) {
    this.#target = target;
    this.#journey = journey;
    try {
      const [source, id] = sessionStorage.getItem(this.#key)?.split(' ') ?? [];
      this.#last = { source: source === 'voice' ? source : 'typed', searchId: Number(id) || 0 };
    } catch {
      // Without storage, each page counts for itself.
    }
  }

  search(source: Source, data?: unknown): void {
    this.#last = { source, searchId: this.#last.searchId + 1 };
    try {
      sessionStorage.setItem(this.#key, `${source} ${this.#last.searchId}`);
    } catch {
      // As above.
    }
    this.#dispatch('search', data);
  }

  click(data?: unknown): void {
    this.#dispatch('click', data);
  }

  get #key(): string {
    return `voice-touchpoint:${this.#journey}-search:v1`;
  }

  #dispatch(type: AnalyticsDetail['type'], data: unknown): void {
    const detail: AnalyticsDetail = { journey: this.#journey, type, ...this.#last };
    if (this.userId !== undefined) detail.userId = this.userId;
    if (data !== undefined) detail.data = data;
    this.#target.dispatchEvent(new CustomEvent('voice-analytics', { detail, bubbles: true, composed: true }));
  }
}
