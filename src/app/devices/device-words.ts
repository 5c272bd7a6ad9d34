import type { DeviceRecord, Document } from '../../client/index.ts';
import type { Tone } from '../design/notice.tsx';
import type { Words } from '../list/list-tailoring.ts';

/** The server describes a device that is in contact once an hour. */
const FRESH_FOR = 65 * 60_000;

export const STATUS_TONES = {
  wiped: 'neutral',
  lost: 'bad',
  shut: 'neutral',
  expired: 'neutral',
  behind: 'warn',
  inUse: 'good',
} as const satisfies Record<string, Tone>;

/** The one thing most worth knowing about a device. */
export function statusOf(device: DeviceRecord, now: number): keyof typeof STATUS_TONES {
  const { isLost, wipedAt, allowanceEndsAt, revocations = [] } = device;
  if (isLost) return wipedAt ? 'wiped' : 'lost';
  if (!allowanceEndsAt) return 'shut';
  if (Date.parse(allowanceEndsAt) <= now) return 'expired';
  return revocations.some(({ arrivedAt }) => !arrivedAt) ? 'behind' : 'inUse';
}

export function statusText(doc: Document, { t }: Words): string {
  return t(`devices.status.${statusOf(doc as DeviceRecord, Date.now())}`);
}

export function contactText(doc: Document, { t, wording }: Omit<Words, 'titles'>): string {
  const { isInContact, isLost, lastContact = '' } = doc as DeviceRecord;
  // An old copy says nothing of the present, and a lost device is described to the minute.
  if (isInContact && !isLost && Date.now() - Date.parse(lastContact) < FRESH_FOR)
    return t('devices.inContact');
  return wording.format.ago(lastContact, Date.now()) ?? t('common.justNow');
}
