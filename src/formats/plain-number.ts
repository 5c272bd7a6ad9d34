import Big from 'big.js';
import type { TableCell, TableColumn } from './table.ts';

/** A cell's number in digits with no exponent, or undefined when it holds none. */
export function plainNumber(cell: TableCell, column: TableColumn | undefined): string | undefined {
  if (typeof cell === 'number') return Number.isFinite(cell) ? new Big(cell).toFixed() : undefined;
  const isDecimal = column?.kind === 'number' && /^-?\d+(\.\d+)?$/.test(String(cell));
  return isDecimal ? String(cell) : undefined;
}
