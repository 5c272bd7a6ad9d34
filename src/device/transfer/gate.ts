import { type Transfer, requireTransfer } from '../../commands/transfer.ts';
import type { Desk } from '../workspace/desk.ts';

/** Lets a whole file in or out, or refuses and tells the audit trail. */
export function passGate(desk: Desk, kind: Transfer, doctype: string): Promise<void> {
  const type = kind === 'export' ? kind : 'import';
  return desk.guard({ type, doctype }, () => requireTransfer(desk.access, kind, doctype));
}
