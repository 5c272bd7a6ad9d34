import Big from 'big.js';
import { fold } from '../../formats/fold.ts';
import { type Cell, type GridRow, textOfCell } from '../../formats/grid.ts';
import type { Layout } from './file-records.ts';
import { readCell } from './read-cell.ts';

const TOTAL = /^(grand )?(totals?|totaux|sum|somme)( general)? ?:?$/;
const AMOUNT = { fieldname: 'amount', fieldtype: 'Float' } as const;

/** The last row says "Total" and has a column's sum. The word alone could be a customer's name. */
export function endsInTotals(rows: readonly GridRow[], layout: Layout): boolean {
  const { cells = [] } = rows.at(-1) ?? {};
  if (layout.isJson || !cells.some((cell) => TOTAL.test(fold(textOfCell(cell)).trim())))
    return false;
  const amountIn = (cell: Cell): Big => {
    const read = readCell(layout.schema, AMOUNT, cell, layout);
    return new Big('value' in read ? String(read.value) : 0);
  };
  return cells.some((cell, at) => {
    const total = amountIn(cell).round(2);
    const sum = () =>
      rows.slice(0, -1).reduce((so, row) => so.plus(amountIn(row.cells[at])), new Big(0));
    return !total.eq(0) && sum().round(2).eq(total);
  });
}
