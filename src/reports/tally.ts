import Big from 'big.js';
import { type Values, isEmpty } from '../engine/document.ts';
import type { Column } from '../query/columns.ts';
import type { Figures } from './report.ts';

/** The running count and sums of one group. A document's rows must be added one after another. */
export class Tally {
  readonly #columns: readonly Column[];
  readonly #sums: Big[];
  #count = 0;
  #last: Values | undefined;

  constructor(columns: readonly Column[]) {
    this.#columns = columns;
    this.#sums = columns.map(() => new Big(0));
  }

  /** A document's own fields are added once, however many of its rows come here. */
  add(doc: Values, row: Values): void {
    const isNew = doc !== this.#last;
    this.#last = doc;
    if (isNew) this.#count++;
    for (const [index, { field, table }] of this.#columns.entries()) {
      const value = table ? row[field.fieldname] : isNew ? doc[field.fieldname] : undefined;
      // A field that was once of another type may still hold text.
      if (isEmpty(value) || !/^-?\d+(\.\d+)?(e[+-]?\d{1,3})?$/.test(String(value))) continue;
      this.#sums[index] = new Big(String(value)).plus(this.#sums[index] ?? 0);
    }
  }

  get figures(): Figures {
    return { count: this.#count, sums: this.#sums.map((sum) => sum.toFixed()) };
  }
}
