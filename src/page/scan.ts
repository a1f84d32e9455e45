import { findFace, isLocked } from './access.js';
import type { Control, ControlKind } from './controls/control.js';
import { fieldId } from './ids.js';
import { behindModal } from './modal.js';
import { Namer } from './naming.js';
import { isMarkedPrivate } from './privacy.js';
import { isPlainlySecret, markSecrets, type Suspect } from './secrets.js';
import { Sight } from './sight.js';
import { surveyPage, type Survey } from './survey.js';
import { TextReader } from './text.js';
import { attribute, isDocument, isShadowRoot, native, inherited, referenced, tagOf } from './tree.js';

/** Why a field is not offered. */
export type Obstacle = 'hidden' | 'disabled' | 'private' | 'secret';

/** A field that a person can see. */
export interface Sighting extends Suspect {
  id: string;
  kind: ControlKind;
  /** What the person sees of it: the control, or its stand-in. */
  face: Element;
  obstacle?: Obstacle;
}

export interface Fields {
  sightings: Sighting[];
  ids: Set<string>;
  namer: Namer;
}

/** The open list of a combobox is a part of that field. */
function isPopup(element: Element, { controls }: Survey): boolean {
  if (attribute(element, 'role') !== 'listbox') return false;
  return [...controls.keys()].some((control) => {
    const owner = control.closest('[role=combobox],[aria-haspopup=listbox]');
    if (!owner) return false;
    const lists = [owner, control].flatMap((part) => [
      ...referenced(part, 'aria-controls'),
      ...referenced(part, 'aria-owns'),
    ]);
    const isOpen = !lists.length && attribute(owner, 'aria-expanded') === 'true';
    return isOpen || [owner, ...lists].some((list) => list.contains(element));
  });
}

/** The page at one moment. */
export class Scan {
  readonly sight = new Sight();
  readonly reader = new TextReader(this.sight);
  readonly isPrivate = inherited(isMarkedPrivate);
  readonly survey: Survey;
  readonly isBehindModal: (element: Element) => boolean;

  private found?: Fields;
  private readonly present = new Map<string, boolean>();

  constructor(root?: Node) {
    this.survey = surveyPage(root);
    this.isBehindModal = behindModal(this.survey.dialogs, this.sight);
  }

  /** Whether any element matches, which spares looking for one around each field. */
  has(selector: string): boolean {
    const isIn = (root: Node): boolean =>
      !(isDocument(root) || isShadowRoot(root)) || !!native(root as Document, 'querySelector').call(root, selector);
    if (!this.present.has(selector)) this.present.set(selector, this.survey.roots.some(isIn));
    return this.present.get(selector)!;
  }

  /** The fields that show, in reading order, and the ids of those that do not. */
  fields(): Fields {
    return (this.found ??= this.findFields());
  }

  private findFields(): Fields {
    const faces = this.faces();
    const namer = new Namer(this.survey, this.reader, this.sight, faces.keys());
    // Private text is read only to tell whether a private field is a secret.
    let privateNamer: Namer | undefined;
    const ids = new Set<string>();
    const sightings: Sighting[] = [];

    for (const all of this.groups()) {
      const id = fieldId(all, ids);
      const kind = this.survey.controls.get(all[0]!)!;
      const shown = all.filter((member) => faces.has(member));
      if (!shown.length) continue;
      const open = shown.filter((member) => !this.isPrivate(member) && !kind.holdsPrivate?.(member));
      const usable = open.filter((member) => !isLocked(member, kind));
      const obstacle = usable.length ? undefined : open.length ? 'disabled' : 'private';
      const names = open.length
        ? namer
        : (privateNamer ??= new Namer(this.survey, new TextReader(this.sight, () => false), this.sight, faces.keys()));
      const members = open.length ? open : shown;
      const face = faces.get(members[0]!)!;
      const choiceText = (input: Element): string => names.choiceText(input);
      const control: Control = kind.create({ members, usable, all, face, reader: this.reader, choiceText });
      sightings.push({
        id,
        kind,
        control,
        face,
        obstacle,
        group: names.group(control.element),
        ...names.name(control, face),
      });
    }

    markSecrets(sightings, this.sight);
    for (const sighting of sightings) {
      const isAllowed = (): boolean => namer.siteAttribute(sighting.control.element, 'data-voice-allow') !== null;
      if (sighting.isSecret && !isAllowed()) sighting.obstacle ??= 'secret';
    }
    return { sightings, ids, namer };
  }

  /** What shows of each control. An input that is only a part of another's stand-in is left out, so each counts once. */
  private faces(): Map<HTMLElement, Element> {
    const faces = new Map<HTMLElement, Element>();
    const standIns = new Set<Element>();
    for (const [element, kind] of this.survey.controls) {
      // Asking remembers a password, even one that is hidden for now.
      isPlainlySecret(element);
      const face = findFace(element, kind, this.sight, this.survey.labels.get(element) ?? []);
      if (!face || this.isBehindModal(face)) continue;
      faces.set(element, face);
      if (face !== element && kind.ownsStandIn) standIns.add(face);
    }
    for (const element of faces.keys()) if (isPopup(element, this.survey)) faces.delete(element);
    if (!standIns.size) return faces;
    const isPart = inherited((element) => standIns.has(element));
    for (const element of faces.keys()) {
      if (tagOf(element) !== 'select' && !attribute(element, 'name') && isPart(element)) faces.delete(element);
    }
    return faces;
  }

  /** The controls, with those that make up one field together. */
  private groups(): HTMLElement[][] {
    const groups: HTMLElement[][] = [];
    const byOwner = new Map<Node, Map<string, HTMLElement[]>>();
    for (const [element, kind] of this.survey.controls) {
      const [owner, key] = kind.groupKey?.(element) ?? [];
      const group = owner && byOwner.get(owner)?.get(key!);
      if (group) group.push(element);
      else {
        groups.push([element]);
        if (owner)
          byOwner.set(owner, (byOwner.get(owner) ?? new Map<string, HTMLElement[]>()).set(key!, groups.at(-1)!));
      }
    }
    return groups;
  }
}
