const ids = new WeakMap<Element, string>();
let issued = 0;

/**
 * The id of the field that these elements make up. Every member carries it, so a group keeps it while any stays.
 * `taken` has the ids of this scan so far, since a group may have been split.
 */
export function fieldId(members: Element[], taken: Set<string>): string {
  const id = members.map((member) => ids.get(member)).find((old) => old && !taken.has(old)) ?? `field-${++issued}`;
  taken.add(id);
  for (const member of members) ids.set(member, id);
  return id;
}

export function wasIssued(id: string): boolean {
  return /^field-[1-9]\d*$/.test(id) && Number(id.slice('field-'.length)) <= issued;
}

const formIds = new WeakMap<Element, string>();
let forms = 0;

export function formId(form: Element): string {
  if (!formIds.has(form)) formIds.set(form, `form-${++forms}`);
  return formIds.get(form)!;
}
