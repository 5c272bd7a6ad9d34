import type { Doctype } from '../../engine/doctype.ts';
import { JournalEntry, JournalLine, Payment } from './accounts.ts';
import { PurchaseInvoice, PurchaseItem, PurchaseOrder, Supplier } from './buying.ts';
import { Branch, Territory } from './places.ts';
import { Customer, Quotation, SalesInvoice, SalesItem, SalesOrder } from './selling.ts';
import { Item, StockEntry, StockEntryItem } from './stock.ts';

export const SAMPLE_DOCTYPES: readonly Doctype[] = [
  Customer,
  Quotation,
  SalesOrder,
  SalesInvoice,
  SalesItem,
  Supplier,
  PurchaseOrder,
  PurchaseInvoice,
  PurchaseItem,
  Item,
  StockEntry,
  StockEntryItem,
  Payment,
  JournalEntry,
  JournalLine,
  Branch,
  Territory,
];
