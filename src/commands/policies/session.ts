import { textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Policy } from './policy.ts';
import { guardAdministratorAccount } from './user.ts';

export const sessionPolicy: Policy = {
  guardCreate: () => fail('session-by-sign-in'),
  guardRename: () => fail('session-by-sign-in'),

  async guard({ before, after }, context) {
    if (after?.isValid && !before?.isValid) fail('session-stays-revoked');
    if (after && before?.isDeviceRevoked && !after.isDeviceRevoked) fail('session-stays-revoked');
    const name = textOf(before, 'user') ?? '';
    const user = await context.state.get({ doctype: 'User', name });
    if (user && name !== context.access.user) guardAdministratorAccount(user, context);
  },
};
