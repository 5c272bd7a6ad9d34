/** An envelope that the server could not open. It is kept, and passed over so that it blocks nothing. */
export interface Damage {
  readonly id: string;
  readonly seq: number;
  readonly noticedAt: number;
  /** Its user has discarded it, or sent it anew. */
  readonly isSettled?: boolean;
}

/** One enrolment's queue. It outlives the account, for as long as it holds anything. */
export interface Lane {
  readonly enrolment: string;
  readonly ticket: string;
  /** The last entry made. */
  readonly last: number;
  /** The last entry that the server said it has. It falls back when the server is restored. */
  readonly acknowledged: number;
  /** The series counts, sealed. They are written with the entry that uses them. */
  readonly counters?: string;
  readonly damaged?: readonly Damage[];
  /** Its vault is being deleted, or has been, and the server has yet to hear of it. */
  readonly isLeaving?: boolean;
}

export function isDamaged({ damaged = [] }: Lane, seq: number): boolean {
  return damaged.some((damage) => damage.seq === seq);
}

/** How many of the entries after the acknowledged one are damaged, and so will not be sent. */
export function passedOverIn({ acknowledged, damaged = [] }: Lane): number {
  return damaged.filter(({ seq }) => seq > acknowledged).length;
}

/** How many entries are still to be sent. */
export function waitingIn(lane: Lane): number {
  return lane.last - lane.acknowledged - passedOverIn(lane);
}
