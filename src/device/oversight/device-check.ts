import { refOf } from '../../commands/links.ts';
import type { DeviceRecord } from '../../doctypes/device-record.ts';
import type { Finding } from '../api/oversight.ts';
import { holdsAll } from '../calls/standing-in.ts';
import { isNearItsEnd } from '../session/allowance.ts';
import { type Finder, setting } from './finding.ts';

/** Devices that will soon stop, or have stopped, for the last user whom they still admit offline. */
export const devices: Finder<'devices'> = async (desk) => {
  if (!holdsAll(desk, 'Device')) return undefined;
  const all = (await desk.company.all('Device')) as DeviceRecord[];
  return all.flatMap((device): Finding<'devices'>[] => {
    const endsAt = device.allowanceEndsAt;
    const last = device.users?.find((user) => user.allowanceEndsAt === endsAt);
    if (device.isLost || endsAt === undefined || !last) return [];
    const end = Date.parse(endsAt);
    if (!isNearItsEnd(end - +desk.now, end - Date.parse(last.confirmedAt))) return [];
    return [
      {
        check: 'devices',
        id: device.name,
        about: refOf(device),
        title: device.label,
        users: device.userNames ?? '',
        endsAt,
        isOver: end <= +desk.now,
        fixes: [{ kind: 'reportLost', command: setting(device, 'isLost', true) }],
      },
    ];
  });
};
