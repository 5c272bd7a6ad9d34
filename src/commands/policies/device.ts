import type { DeviceRecord } from '../../doctypes/device-record.ts';
import { fail } from '../../errors/failure.ts';
import type { Policy } from './policy.ts';
import { guardAdministratorAccount } from './user.ts';

export const devicePolicy: Policy = {
  guardCreate: () => fail('device-by-sign-in'),
  guardRename: () => fail('device-by-sign-in'),

  /** Reporting a device lost, or deleting it, ends its users' sessions, and is guarded as that is. */
  async guard({ before, after }, context) {
    if (!after && before?.isLost) fail('device-stays-lost');
    if (after && (before?.isLost || !after.isLost)) return;
    for (const { user: name, standing, vault } of (before as DeviceRecord).users ?? []) {
      if (standing === 'revoked' || vault === 'erased' || name === context.access.user) continue;
      const user = await context.state.get({ doctype: 'User', name });
      if (user) guardAdministratorAccount(user, context);
    }
  },
};
