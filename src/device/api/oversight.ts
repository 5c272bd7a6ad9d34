import type { Command } from '../../commands/command.ts';
import type { Advice, Offer } from '../../commands/requests/advice.ts';
import type { Need } from '../../commands/requests/need.ts';
import type { Ref } from '../../engine/document.ts';
import type { Right } from '../../engine/rights.ts';
import type { MadeFile, TableFormat } from '../../formats/table.ts';
import type { DormantKey } from '../../protocol/oversight.ts';

export type { DormantKey, Need, Offer };

interface RequestView {
  readonly name: string;
  readonly need: Need;
  /** The title of the document asked for, if the signed-in user may see it. */
  readonly title: string | undefined;
  readonly reason: string | undefined;
  readonly askedAt: string;
}

export interface OwnRequest extends RequestView {
  readonly status: 'Open' | 'Approved' | 'Declined';
  /** The server has not had it yet. */
  readonly isPending: boolean;
  readonly answer?: {
    /** Withheld when nothing was granted on a document that the user cannot see. */
    readonly by: string | undefined;
    readonly at: string;
    readonly note: string | undefined;
    readonly role: string | undefined;
    readonly until: string | undefined;
  };
}

export interface IncomingRequest extends RequestView {
  readonly user: string;
  readonly userTitle: string;
  readonly advice: Advice;
}

export interface RequestAnswer {
  readonly decision: 'approve' | 'decline';
  /** Without one, an approval says that it was seen to some other way. */
  readonly grant?: { readonly offer: Offer; readonly days: number };
  readonly note?: string;
}

/** A change that settles a finding. It is offered only if the signed-in user may make it. */
export type Fix = { readonly command: Command } & (
  | { readonly kind: 'require' | 'disableUser' | 'disableRole' | 'unshare' | 'removeRight' }
  | { readonly kind: 'reportLost' }
  | { readonly kind: 'takeRole' | 'leaveTeam'; readonly name: string }
);

/** What each check has to say about one thing that it found. */
export interface Facts {
  brokenPairs: { first: string; second: string; reason: string | undefined; from?: string };
  secondFactor: { isRequired: boolean; isAllowed: boolean };
  dormantAccounts: { lastActive: string | undefined };
  shares: { docType: string; holder: string | undefined; since: string };
  openRights: { role: string } & (
    | { docType: string; level: number; rights: readonly Right[] }
    | { screen: string }
    | { permission: string }
  );
  devices: { users: string; endsAt: string; isOver: boolean };
  unusedRoles: Record<never, never>;
}

export type Check = keyof Facts;

export type Finding<Kind extends Check = Check> = {
  [Each in Kind]: Readonly<Facts[Each]> & {
    readonly check: Each;
    readonly id: string;
    readonly about: Ref;
    readonly title: string;
    readonly fixes: readonly Fix[];
  };
}[Kind];

export interface CheckResult {
  readonly check: Check;
  /** Undefined when this device does not hold all that the check reads. */
  readonly total: number | undefined;
  readonly findings: readonly Finding[];
}

export interface SecurityReview {
  /** After this many days, an account, a key or a share is listed. */
  readonly days: number;
  readonly results: readonly CheckResult[];
  readonly mayExport: boolean;
}

export const HOLDING_COLUMNS = [
  'user',
  'fullName',
  'enabled',
  'kind',
  'role',
  'team',
  'docType',
  'value',
  'level',
  'scope',
  'rights',
  'validFrom',
  'validUntil',
] as const;

export interface HoldingsExport {
  readonly format: TableFormat;
  readonly title: string;
  readonly headings: Readonly<Record<(typeof HOLDING_COLUMNS)[number], string>>;
}

/** Access requests and the security review. All but the last work offline. */
export interface OversightCalls {
  askForAccess(need: Need, reason?: string): Promise<Ref>;
  /** Newest first. */
  ownRequests(): Promise<OwnRequest[]>;
  withdrawRequest(name: string): Promise<void>;
  /** The open requests that the signed-in user could grant, oldest first. */
  incomingRequests(): Promise<IncomingRequest[]>;
  answerRequest(name: string, answer: RequestAnswer): Promise<void>;

  /** Gives the first few findings of each check, or as many as `limits` says. */
  securityReview(limits?: Partial<Record<Check, number>>): Promise<SecurityReview>;
  applyFix(fix: Fix): Promise<void>;
  /** Who has what: a row for each right, share and restriction that reaches a user. It is audited. */
  exportHoldings(request: HoldingsExport): Promise<MadeFile>;
  dormantKeys(): Promise<DormantKey[]>;
}
