import { type SqlBool, sql } from 'kysely';
import type { Doctype } from '../../engine/doctype.ts';
import type { Document } from '../../engine/document.ts';
import type { DeviceWindow } from '../../protocol/window.ts';

/** The engine needs a tree whole, and a single has no older documents. */
export function isTransaction(doctype: Doctype): boolean {
  const { isSingle, parentField, isSubmittable = false } = doctype;
  return (doctype.isTransaction ?? isSubmittable) && !isSingle && parentField === undefined;
}

/** Whether a device may do without a document, once it is old: it is a transaction, and no draft. */
export function mayAge(doctype: Doctype, doc: Document): boolean {
  return isTransaction(doctype) && (!doctype.isSubmittable || !!doc.docstatus);
}

/** `mayAge` in SQL, for a transaction's doctype. */
export function agingRows({ isSubmittable }: Doctype) {
  return isSubmittable ? sql<SqlBool>`docstatus != 0` : sql<SqlBool>`1 = 1`;
}

/** What a window keeps of one doctype that it cuts. */
export class Cut {
  readonly #doctype: Doctype;
  readonly #floor: number;
  readonly #pins: readonly string[];

  private constructor(doctype: Doctype, { floor, pins }: DeviceWindow) {
    this.#doctype = doctype;
    this.#floor = floor;
    this.#pins = pins.filter((pin) => pin.doctype === doctype.name).map(({ name }) => name);
  }

  /** Undefined where the window keeps everything. */
  static of(doctype: Doctype | undefined, window: DeviceWindow | undefined): Cut | undefined {
    return doctype && window?.floor && isTransaction(doctype)
      ? new Cut(doctype, window)
      : undefined;
  }

  /** Changes whenever other documents are kept, pins aside. */
  get stamp(): string {
    return `${this.#floor}${this.#doctype.isSubmittable ? 's' : ''}`;
  }

  keeps(doc: Document): boolean {
    const isOlder = mayAge(this.#doctype, doc) && (doc.version ?? 0) < this.#floor;
    return !isOlder || this.#pins.includes(doc.name);
  }

  /** `keeps` in SQL. The sum keeps the planner on the index that is in name order. */
  get rows() {
    const pinned = this.#pins.length > 0 ? sql`or name in (${sql.join(this.#pins)})` : sql``;
    const isOlder = sql`${agingRows(this.#doctype)} and version + 0 < ${this.#floor}`;
    return sql<SqlBool>`(not (${isOlder}) ${pinned})`;
  }
}
