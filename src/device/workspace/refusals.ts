import type { ErrorCode, Failure } from '../../errors/failure.ts';
import type { DeviceEventDetails } from '../../protocol/device-events.ts';

/** These say that the input or the moment was wrong, and nothing of what the user may do. */
const SLIPS: ReadonlySet<ErrorCode> = new Set([
  'invalid',
  'name-taken',
  'conflict',
  'changed-meanwhile',
  'document-too-large',
  'linked-to',
  'comment-empty',
  'comment-too-long',
  'too-many-mentions',
  'share-needs-one-holder',
  'share-gives-nothing',
  'restriction-needs-one-holder',
  'restriction-duplicate',
  'restriction-default-overlaps',
  'restriction-checks-nothing',
]);

/** A command, or something that is none, such as an export. */
export interface Tried {
  readonly type: string;
  readonly doctype?: string;
  readonly name?: string;
}

const REPEATS_WITHIN = 60_000;

/** Picks out the refusals worth auditing. A run of like ones, as from an import, counts once a minute. */
export class Refusals {
  #last = { event: '', at: 0 };

  eventFor(tried: Tried, { code }: Failure, now: Date): DeviceEventDetails | undefined {
    if (SLIPS.has(code)) return undefined;
    const { type, doctype, name } = tried;
    const event = {
      action: 'refusal',
      subject: type,
      doctype,
      name: type === 'create' ? undefined : name,
      code,
    } as const;
    const next = { event: JSON.stringify(event), at: +now };
    const isRecent = Math.abs(next.at - this.#last.at) < REPEATS_WITHIN;
    if (isRecent && next.event === this.#last.event) return undefined;
    this.#last = next;
    return event;
  }
}
