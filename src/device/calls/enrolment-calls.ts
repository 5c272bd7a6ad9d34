import type { DeviceRecord } from '../../doctypes/device-record.ts';
import type { EnrolmentCalls } from '../api/devices.ts';
import { arrivalsIn, readableDevices } from '../queries/arrivals.ts';
import type { Session } from '../session/session.ts';
import { sliceOf } from './slice-of.ts';

export function enrolmentCalls({ workspace, services }: Session): EnrolmentCalls {
  return {
    arrivals: (scope, slice) =>
      workspace.use(async (desk) => {
        const { items, ...summary } = await arrivalsIn(desk, scope);
        return { ...summary, ...sliceOf(items, slice) };
      }),
    devicesOf: (user, slice) =>
      workspace.use(async (desk) => {
        const isTheirs = ({ users = [] }: DeviceRecord): boolean =>
          users.some((row) => row.user === user && row.vault !== 'erased');
        const devices = (await readableDevices(desk))
          .filter(isTheirs)
          .toSorted((a, b) => (b.lastContact ?? '').localeCompare(a.lastContact ?? ''));
        return sliceOf(devices, slice);
      }),
    currentDevice: () => services.accounts.deviceId(),
  };
}
