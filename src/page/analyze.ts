import type { Field } from '../protocol/context.js';
import { activeElement } from './focus.js';
import { formId } from './ids.js';
import type { Namer } from './naming.js';
import { Scan, type Sighting } from './scan.js';
import { squeeze } from './text.js';
import { attribute, closest, innerRoot, isInside, tagOf } from './tree.js';
import { findFault } from './validity.js';

/** Keeps the keys that say something. */
function present<T extends object>(values: { [Key in keyof T]: T[Key] | null | false }): Partial<T> {
  const kept: Partial<T> = {};
  for (const key in values) if (values[key]) kept[key] = values[key] as T[typeof key];
  return kept;
}

/** A component's host stands for the field inside it, when it has only one. */
export function findFocused(sightings: Sighting[], focused?: Element): Sighting | undefined {
  if (!focused) return undefined;
  const holder = sightings.find(
    ({ control, face }) =>
      control.members.some((member) => isInside(focused, member)) ||
      (face !== control.element && tagOf(face) !== 'label' && isInside(focused, face)),
  );
  if (holder || !innerRoot(focused)) return holder;
  const inside = sightings.filter(({ control }) => isInside(control.element, focused));
  return inside.length === 1 ? inside[0] : undefined;
}

function toField(sighting: Sighting, scan: Scan, namer: Namer, isFocused: boolean): Field {
  const { id, control, face, name, namedBy, group, isSecret } = sighting;
  const { element, members } = control;
  const site = (key: string): string => squeeze(namer.siteAttribute(element, `data-voice-${key}`, members.length));
  const own = (key: string): string => squeeze(attribute(element, key));
  const form = (element as HTMLInputElement).form ?? closest(element, (outer) => tagOf(outer) === 'form');
  const aliases = site('aliases');
  const drawnPlaceholder = (control.frame && control.placeholder) ?? '';
  const options = control.options?.();
  return {
    id,
    name,
    description: namer.description(element, name, control.frame),
    type: control.type,
    placeholder: squeeze(
      attribute(element, 'placeholder') ?? attribute(element, 'aria-placeholder') ?? drawnPlaceholder,
    ),
    value: isSecret ? '' : control.read(),
    required: members.some((member) =>
      member.matches('[required],[aria-required=true],[role=radiogroup][aria-required=true] *'),
    ),
    ...present<Partial<Field>>({
      options: isSecret ? options?.map((option) => ({ ...option, selected: false })) : options,
      group: group !== name && group,
      form: form && formId(form),
      aliases: !!aliases && aliases.split(',').map(squeeze).filter(Boolean),
      prompt: site('prompt'),
      constraints: control.constraints?.(),
      hints: present({
        autocomplete: own('autocomplete'),
        inputMode: own('inputmode'),
        name: own('name'),
        id: own('id'),
        namedBy,
      }),
      focused: isFocused,
      inView: scan.sight.isInView(face),
      invalid: !isSecret && findFault(members, scan),
      secret: isSecret,
    }),
  };
}

/** The fields that may be offered to an agent, each with its element. */
export function listFields(scan: Scan, scope?: Node, focused?: Element): [Field, Element][] {
  const { sightings, namer } = scan.fields();
  const withFocus = findFocused(sightings, focused);
  return sightings
    .filter(({ obstacle, control }) => !obstacle && (!scope || scope === document || isInside(control.element, scope)))
    .map((sighting) => [toField(sighting, scan, namer, sighting === withFocus), sighting.control.element]);
}

/** Describes the fields that a person can see and change under `root`. A group's element is its first choice. */
export function analyzePageForms(root: Document | Element | ShadowRoot = document): {
  context: Field[];
  formElements: Record<string, Element>;
} {
  if (typeof root !== 'object' || !root || !('nodeType' in root)) {
    throw new TypeError('analyzePageForms takes a document, an element or a shadow root.');
  }
  const fields = listFields(new Scan(root), root, activeElement());
  return {
    context: fields.map(([field]) => field),
    formElements: Object.fromEntries(fields.map(([{ id }, element]) => [id, element])),
  };
}
