import type { FieldHints } from '../protocol/context.js';
import { CHECKABLE_ROLE, isRadio, nativeTwin } from './controls/checkable.js';
import type { Control } from './controls/control.js';
import { isFormAssociated } from './controls/custom.js';
import { NearbyText } from './nearby.js';
import type { Sight } from './sight.js';
import type { Survey } from './survey.js';
import { cleanName, hasWords, humanize, squeeze, type TextReader } from './text.js';
import {
  attribute,
  closest,
  documentOf,
  firstMatch,
  isShadowRoot,
  matches,
  memoize,
  parentOf,
  referenced,
  rootOf,
} from './tree.js';

export interface Naming {
  name: string;
  namedBy: NonNullable<FieldHints['namedBy']>;
}

const GROUP = 'fieldset,[role=group],[role=radiogroup]';

/** Says what a person would call each control. */
export class Namer {
  private readonly counts = new Map<Element, number>();
  private readonly headings = new Map<Element, Element>();
  private readonly nearby: NearbyText;

  private readonly groupName = memoize((group): string => {
    const legend = firstMatch(group, ':scope>legend,:scope>:not(fieldset)>legend');
    return this.reader.statedName(group) || (legend ? this.reader.name(legend) : '');
  });

  private readonly namedGroup = memoize((element): Element | null => {
    if (matches(element, GROUP) && this.groupName(element)) return element;
    const parent = parentOf(element);
    return parent && this.namedGroup(parent);
  });

  private readonly headingName = memoize((heading) => this.reader.name(heading));

  /** `shown` has the controls that a person sees, which part one field's text from the next one's. */
  constructor(
    private readonly survey: Survey,
    private readonly reader: TextReader,
    sight: Sight,
    shown: Iterable<Element>,
  ) {
    for (const control of shown) closest(control, (outer) => void this.counts.set(outer, this.count(outer) + 1));
    this.nearby = new NearbyText(reader, sight, (element) => this.count(element));

    const sections = new Map<Element, Element>();
    for (const element of survey.outline) {
      if (survey.controls.has(element)) {
        const section = sections.size && closest(element, (outer) => sections.has(outer));
        if (section) this.headings.set(element, sections.get(section)!);
      } else if (sight.isRendered(element)) {
        const section = closest(element, (outer) => this.count(outer));
        if (section) sections.set(section, element);
      }
    }
  }

  name(control: Control, face: Element): Naming {
    const { element, members, isLabelledAfter, inner, frame = element } = control;
    const from = (namedBy: Naming['namedBy'], name: string): Naming | undefined =>
      hasWords(name) ? { name, namedBy } : undefined;
    const placeholder = cleanName(control.placeholder ?? '');
    const naming = control.isGroup
      ? (from('label', this.ownGroup(members)) ??
        from('nearby', this.beforeGroup(members)) ??
        from('label', members.length > 1 ? this.group(element) : this.choiceText(element)))
      : (from('site', squeeze(this.siteAttribute(element, 'data-voice-label'))) ??
        from('site', control.name ?? '') ??
        from('label', this.label(element, !isLabelledAfter, frame) || this.borrowedLabel(element, face)) ??
        from('label', inner ? this.label(inner, !isLabelledAfter) : '') ??
        from('label', placeholder ? '' : cleanName(attribute(element, 'title'))) ??
        from('nearby', this.nearby.find(frame, { follows: isLabelledAfter, onlyClose: hasWords(placeholder) })) ??
        from('placeholder', placeholder) ??
        from('label', this.ownGroup(members)) ??
        from('nearby', this.ownHeading(element)));
    if (naming) return naming;
    const identifiers = ['name', 'id', 'autocomplete'].map((key) => humanize(attribute(element, key)));
    return { name: identifiers.find((text) => text && !/^o(n|ff)$/.test(text)) ?? control.type, namedBy: 'attribute' };
  }

  /** The text of one radio button or checkbox among several. */
  choiceText(input: Element): string {
    const twin = nativeTwin(input);
    return (
      this.label(input, false) ||
      (twin && this.label(twin, false)) ||
      this.nearby.find(input, { follows: true }) ||
      squeeze(attribute(input, 'title') ?? attribute(input, 'value'))
    );
  }

  /** The legend, group label or heading that a control stands under, whichever is closer. */
  group(control: Element): string {
    const group = this.namedGroup(parentOf(control) ?? control);
    const heading = this.headings.get(control);
    if (group && !(heading && this.namedGroup(heading) === group)) return this.groupName(group);
    return heading ? this.headingName(heading) : '';
  }

  description(control: Element, name: string, frame?: Element): string {
    const parts = referenced(control, 'aria-describedby')
      .filter((part) => !frame?.contains(part))
      .map((part) => this.reader.read(part));
    const text =
      squeeze(parts.join(' ')) || squeeze(attribute(control, 'aria-description') ?? attribute(control, 'title'));
    return cleanName(text) === name ? '' : text;
  }

  /** A site can mark only the host of a component, or the fieldset of a group. */
  siteAttribute(control: Element, name: string, size = 1): string | null {
    const wrapper = size > 1 ? this.namedGroup(control) : this.host(control);
    return attribute(control, name) ?? (wrapper && this.count(wrapper) <= size ? attribute(wrapper, name) : null);
  }

  private count(element: Element): number {
    return this.counts.get(element) ?? 0;
  }

  private host(control: Element): Element | null {
    if (this.survey.roots.length === 1) return null;
    const root = rootOf(control);
    return isShadowRoot(root) && this.count(root.host) === 1 ? root.host : null;
  }

  private label(control: Element, stopAtControl: boolean, frame = control): string {
    const stated = this.reader.statedName(control);
    if (hasWords(stated)) return stated;
    // Further labels are nearly always error messages.
    for (const label of this.survey.labels.get(control) ?? []) {
      const name = this.reader.name(label, label.contains(frame) ? frame : control, stopAtControl);
      if (hasWords(name) && !(stopAtControl && /^(show|hide)$/i.test(name))) return name;
    }
    // These are named by what they hold, unless that is only their state.
    const isChoice = matches(control, CHECKABLE_ROLE) || (!stopAtControl && isFormAssociated(control));
    const content = isChoice ? this.reader.name(control) : '';
    return hasWords(content) && (isRadio(control) || !/^(on|off|yes|no| )+$/i.test(content)) ? content : '';
  }

  /** The label of the component that holds a control, or of the widget that stands in for it. */
  private borrowedLabel(control: Element, standIn: Element): string {
    const frame = matches(control, 'body') && documentOf(control).defaultView?.frameElement;
    if (frame) return this.label(frame, true) || cleanName(attribute(frame, 'title'));
    const isOwn = standIn === control || standIn === parentOf(control);
    const other = isOwn ? this.host(control) : (firstMatch(standIn, 'input') ?? standIn);
    return other && other !== control ? this.label(other, true) : '';
  }

  /** The name of a group that holds this field alone. */
  private ownGroup(members: Element[]): string {
    const group = this.namedGroup(members[0]!);
    return group && this.count(group) <= members.length ? this.groupName(group) : '';
  }

  private beforeGroup(members: Element[]): string {
    const first = members[0]!;
    // The text before the first choice's own wrapper is the question; the text within it is the choice's.
    const wrapper = closest(first, (outer) => this.count(parentOf(outer) ?? outer) > 1) ?? first;
    const text = this.nearby.find(wrapper, { size: members.length });
    return text === this.choiceText(first) ? '' : text;
  }

  /** A heading over this control alone. */
  private ownHeading(control: Element): string {
    const heading = this.headings.get(control);
    const section = heading && closest(heading, (outer) => this.count(outer));
    return section && this.count(section) === 1 && !matches(section, 'body,main') ? this.headingName(heading) : '';
  }
}
