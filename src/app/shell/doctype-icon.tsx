import {
  ArrowLeftRight,
  Banknote,
  BookOpen,
  ClipboardList,
  Contact,
  FileInput,
  FilePen,
  ChartColumn,
  FileText,
  Funnel,
  KeyRound,
  type LucideIcon,
  MapPinned,
  MonitorSmartphone,
  Package,
  ReceiptText,
  Share2,
  Shield,
  ShoppingCart,
  Store,
  Tablet,
  Truck,
  User,
  Users,
} from 'lucide-react';
import { type ReactNode, createElement } from 'react';

const ICONS = new Map<string, LucideIcon>(
  Object.entries({
    User,
    Role: Shield,
    Team: Users,
    DocShare: Share2,
    UserPermission: Funnel,
    Permission: KeyRound,
    Report: ChartColumn,
    Session: MonitorSmartphone,
    Device: Tablet,
    Customer: Contact,
    Supplier: Truck,
    Item: Package,
    Branch: Store,
    Territory: MapPinned,
    Payment: Banknote,
    Quotation: FilePen,
    SalesOrder: ClipboardList,
    SalesInvoice: ReceiptText,
    PurchaseOrder: ShoppingCart,
    PurchaseInvoice: FileInput,
    StockEntry: ArrowLeftRight,
    JournalEntry: BookOpen,
  }),
);

export function iconOf(doctype: string): LucideIcon {
  return ICONS.get(doctype) ?? FileText;
}

export function DoctypeIcon({ doctype }: { doctype: string }): ReactNode {
  return createElement(iconOf(doctype));
}
