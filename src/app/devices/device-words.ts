import type { DeviceRecord, Document } from '../../client/index.ts';
import type { Tone } from '../design/notice.tsx';
import type { Words } from '../list/list-tailoring.ts';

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
  const { isInContact, lastContact = '' } = doc as DeviceRecord;
  if (isInContact) return t('devices.inContact');
  return wording.format.ago(lastContact, Date.now()) ?? t('common.justNow');
}
