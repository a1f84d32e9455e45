import type { Obstacle } from '../scan.js';

/** Why a field that was offered cannot be changed now. */
export type Hindrance = Obstacle | 'removed';

/** It follows the field's name in a sentence. */
export const reasonOf = (hindrance: Hindrance, verb: 'filled' | 'edited'): string =>
  ({
    removed: 'is no longer on the page',
    hidden: 'is hidden now',
    disabled: 'cannot be changed now',
    private: `is private, so it cannot be ${verb} by voice`,
    secret: `holds a secret, so it cannot be ${verb} by voice`,
  })[hindrance];
