import { type LucideIcon, ScanSearch, ScrollText, ShieldCheck } from 'lucide-react';
import type { Screen } from '../../client/index.ts';

export const SETUP = 'Setup';

/** Orders modules: the day's work comes before its administration. */
export function setupLast(a: string | undefined, b: string | undefined): number {
  return Number(a === SETUP) - Number(b === SETUP);
}

/** Where each screen that belongs to no doctype is found. */
export const SCREEN_PLACES = {
  AuditTrail: { to: '/audit-trail', module: SETUP, Icon: ScrollText },
  Inspector: { to: '/inspector', module: SETUP, Icon: ScanSearch },
  SecurityReview: { to: '/security-review', module: SETUP, Icon: ShieldCheck },
} as const satisfies Record<Screen, { to: string; module: string; Icon: LucideIcon }>;
