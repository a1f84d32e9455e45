import type { Field } from '../../protocol/context.js';
import type { Profile } from './profile.js';
import type { Side } from './roles.js';

/** Something that one spoken value can go into: mostly a field, but also several fields, or a part of one. */
export interface Slot extends Profile {
  /** Empty for a stand-in: something that this form lacks, which keeps its value out of the other fields. */
  fields: Field[];
  /** How its fields share one value. */
  spread?: 'name' | 'date' | 'time' | 'boxes' | 'street';
  /** Its place among the parts that are joined into its one field. */
  part?: number;
  /** The slots of each of its fields, where it has several. */
  members?: Slot[];
  side?: Side;
  /** Its roles are not stated, but follow from those of its counterpart. */
  implied?: boolean;
}

/** What a slot takes up: two slots that share one of these cannot both be filled. */
export function claimsOf({ fields, part, purpose, kind }: Slot): string[] {
  if (!fields.length) return [`no ${purpose ?? kind}`];
  return fields.map(({ id }) => (part ? `${id}/${part}` : id));
}

export const isEmpty = ({ value }: Field): boolean => value === false || (value !== true && !value.length);
