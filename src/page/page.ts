import {
  failure,
  type FieldEntry,
  type FieldResult,
  type NavigationCommand,
  type Problem,
  type Result,
} from '../protocol/command.js';
import type { PageContext } from '../protocol/context.js';
import { findFocused, listFields } from './analyze.js';
import { FocusMemory } from './focus.js';
import {
  dispatchClick,
  findDestination,
  isBlockedPopUp,
  listButtons,
  listDestinations,
  type Destination,
} from './links.js';
import { stopNotingEdits } from './memory.js';
import { isPrivate } from './privacy.js';
import { Scan } from './scan.js';
import { takesSecretUnseen } from './secrets.js';
import { cleanName, hasWords } from './text.js';
import { attribute, firstMatch, isElement, native } from './tree.js';
import { Watcher } from './watcher.js';
import type { Change } from './change.js';
import { writeUndoably } from './write.js';

export type PageDescription = Pick<PageContext, 'url' | 'title' | 'lang' | 'fields' | 'destinations' | 'buttons'>;

/** For the privacy guard alone. The names may come from private text, so they must never be shown or passed on. */
export interface SecretField {
  names: string[];
  focused: boolean;
  /** Its id in the context, if `data-voice-allow` lists it. */
  allowedId?: string;
}

/** In milliseconds. Past this, a turn has waited for something, and styles may have changed meanwhile. */
const LONGEST_SHARED = 500;

/** The host page. Each description comes from a new scan, since values, focus and visibility change with no mutation. */
export class Page {
  private readonly focus = new FocusMemory();
  private watcher?: Watcher;
  private isInTurn = false;
  private shared?: { scan: Scan; changes?: number; until: number };
  private isDisposed = false;

  /** `scope` limits the fields to its descendants. */
  describe(scope?: Element): PageDescription {
    const scan = new Scan();
    if (this.isInTurn)
      this.shared = { scan, changes: this.watcher?.countChanges(), until: performance.now() + LONGEST_SHARED };
    const root = native(document, 'documentElement');
    return {
      url: location.href.split(/[?#]/, 1)[0]!.replace(/\/\/[^/]*@/, '//'),
      title: isPrivate(firstMatch(root, 'title')) ? '' : native(document, 'title'),
      lang: root.lang,
      fields: listFields(scan, scope, this.focus.current()).map(([field]) => field),
      destinations: listDestinations(scan),
      buttons: listButtons(scan),
    };
  }

  /** While `work` runs, what follows a description goes by that scan, up to the first change of the page. */
  async inOneLook<Value>(work: () => Promise<Value>): Promise<Value> {
    this.isInTurn = true;
    try {
      return await work();
    } finally {
      this.isInTurn = false;
      this.shared = undefined;
    }
  }

  /** The element with focus, or the one that had it until the visitor turned to the widget. */
  focused(): Element | undefined {
    const element = this.focus.current();
    return element && native(element, 'isConnected') ? element : undefined;
  }

  /** Says which element had focus before it moved into the widget. */
  noteFocus(element: EventTarget | null | undefined): void {
    if (element && isElement(element as Node)) this.focus.note(element as Element);
  }

  /** One result for each entry, in the order given. */
  write(entries: FieldEntry[]): Promise<{ results: FieldResult[]; undo?: Change }> {
    const first = this.scan().fields();
    this.shared = undefined;
    // A command may outlast the widget.
    return writeUndoably(entries, first).finally(() => this.isDisposed && stopNotingEdits());
  }

  /** The element of a field that is in the context. */
  elementOf(id: string): Element | undefined {
    return new Scan().fields().sightings.find((field) => field.id === id && !field.obstacle)?.control.element;
  }

  findDestination(destination: string): Destination | { problem: Problem } {
    return findDestination(new Scan(), destination);
  }

  navigate({ action, destination = '' }: NavigationCommand): Promise<Result> {
    return Promise.resolve(action === 'page_custom' ? this.open(destination) : this.step(action === 'page_next'));
  }

  /** The secret and the private fields that show. */
  secretFields(): SecretField[] {
    const { sightings, namer } = this.scan().fields();
    const focused = this.focus.current();
    const withFocus = findFocused(sightings, focused);
    const openNames = new Set(sightings.flatMap(({ obstacle, name }) => (obstacle ? [] : [name.toLowerCase()])));
    const secrets: SecretField[] = sightings
      .filter(
        ({ isSecret, obstacle, name, namedBy }) =>
          isSecret || (obstacle === 'private' && namedBy !== 'attribute' && !openNames.has(name.toLowerCase())),
      )
      .map((field) => {
        const { element, placeholder } = field.control;
        const aliases = namer.siteAttribute(element, 'data-voice-aliases')?.split(',') ?? [];
        const isUnnamed =
          field.namedBy === 'attribute' && field.name === field.control.type && field.name !== 'password';
        const names = [isUnnamed ? '' : field.name, attribute(element, 'aria-label'), placeholder ?? '', ...aliases];
        return {
          names: [...new Set(names.map(cleanName).filter(hasWords))],
          focused: field === withFocus,
          ...(!field.obstacle && { allowedId: field.id }),
        };
      });
    if (withFocus?.obstacle === 'private' && !secrets.some((secret) => secret.focused))
      secrets.push({ names: [], focused: true });
    // A masked code field often takes its keys through an input that cannot be seen.
    if (!withFocus && focused && takesSecretUnseen(focused)) secrets.push({ names: [], focused: true });
    return secrets;
  }

  /** Calls back, debounced, after DOM changes, typing and route changes. */
  watch(onChange: () => void): void {
    this.focus.current();
    (this.watcher ??= new Watcher(this.focus)).listeners.add(onChange);
  }

  dispose(): void {
    this.watcher?.stop();
    this.watcher = undefined;
    this.isDisposed = true;
    stopNotingEdits();
  }

  private scan(): Scan {
    const { shared, watcher } = this;
    const holds = shared && watcher && shared.changes === watcher.countChanges() && shared.until > performance.now();
    return holds ? shared.scan : new Scan();
  }

  private open(destination: string): Result {
    const found = this.findDestination(destination);
    if ('problem' in found) return { ok: false, error: found.problem };
    const { link, url } = found;
    const isBlocked = !!link && isBlockedPopUp(link);
    if (!link) location.assign(url);
    // Routers listen for the click.
    else if (dispatchClick(link, isBlocked) && isBlocked) {
      (link as HTMLElement).focus();
      return failure('needs-tap', 'Your browser needs a real tap or key press to open a new window.');
    }
    return { ok: true };
  }

  private step(isForward: boolean): Result {
    if (history.length < 2)
      return failure('no-history', `There is no page to go ${isForward ? 'forward' : 'back'} to.`);
    if (isForward) history.forward();
    else history.back();
    return { ok: true };
  }
}
