import { type LucideIcon, ScanSearch, ScrollText, ShieldCheck } from 'lucide-react';
import type { Screen } from '../../client/index.ts';

/** Where each screen that belongs to no doctype is found. */
export const SCREEN_PLACES = {
  AuditTrail: { to: '/audit-trail', module: 'Setup', Icon: ScrollText },
  Inspector: { to: '/inspector', module: 'Setup', Icon: ScanSearch },
  SecurityReview: { to: '/security-review', module: 'Setup', Icon: ShieldCheck },
} as const satisfies Record<Screen, { to: string; module: string; Icon: LucideIcon }>;
