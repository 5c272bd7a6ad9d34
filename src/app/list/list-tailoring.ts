import type { ComponentType } from 'react';
import type { DoctypeInfo } from '../../client/index.ts';

/** What a doctype adds to its generated list. */
export interface ListTailoring {
  /** Beside the search. */
  readonly Tools?: ComponentType<{ doctype: DoctypeInfo }>;
}
