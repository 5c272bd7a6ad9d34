import type { UnshareCommand } from '../../commands/command.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Document } from '../../engine/document.ts';
import { recordsIn } from '../../engine/holder-index.ts';
import type { ShareRecord } from '../../engine/records.ts';
import { isUnexpired } from '../../engine/shares.ts';
import { viewOf } from '../../engine/view.ts';
import { fail } from '../../errors/failure.ts';
import type { ShareRecipient, SharingCalls } from '../api/sharing.ts';
import type { Desk } from '../workspace/desk.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { OnDocument } from './older-documents.ts';
import { save } from './save.ts';
import { accessOf } from './standing-in.ts';

type Holder = Pick<UnshareCommand, 'user' | 'team' | 'everyone'>;

export function sharingCalls(workspace: Workspace, onDocument: OnDocument): SharingCalls {
  const unshare = async (doctype: string, name: string, holder: Holder): Promise<void> => {
    const ref = { doctype, name };
    // Whoever manages shares needs no document to end one, and so no network.
    const manages = await workspace.use(({ access }) => access.canAny('delete', 'DocShare'));
    await onDocument(manages ? undefined : ref, (desk) =>
      desk.run({ type: 'unshare', ...ref, ...holder }),
    );
  };
  return {
    shareDocument: (shareDocType, shareName, recipient, options = {}) =>
      onDocument({ doctype: shareDocType, name: shareName }, async (desk) => {
        const place = { shareDocType, shareName, ...holderOf(recipient) };
        const original = (await readableShares(desk)).find(
          (share) =>
            share.sharedBy === desk.access.user &&
            Object.entries(place).every(([field, value]) => share[field] === value),
        );
        const values = {
          ...place,
          readAccess: options.read ?? true,
          writeAccess: options.write ?? false,
          shareAccess: options.share ?? false,
          submitAccess: options.submit ?? false,
          expiresAt: options.expiresAt ?? null,
          notifyByEmail: options.notifyByEmail,
        };
        return save(desk, { doctype: 'DocShare', original, values });
      }),

    unshareDocument: (doctype, name, recipient) => unshare(doctype, name, holderOf(recipient)),
    clearDocumentShares: (doctype, name) => unshare(doctype, name, {}),

    getDocumentShares: (doctype, name) =>
      workspace.use(async (desk) => {
        const shares = [...sharesReaching(desk.access), ...(await readableShares(desk))].filter(
          (share) => share.shareDocType === doctype && share.shareName === name,
        );
        return [...new Map(shares.map((share) => [share.name, share])).values()];
      }),

    getUserDocumentShares: (userId, doctype) =>
      workspace.use(async (desk) => {
        const readable = new Map((await readableShares(desk)).map((share) => [share.name, share]));
        return sharesReaching(await accessOf(desk, userId))
          .filter((share) => doctype === undefined || share.shareDocType === doctype)
          .map((share) => readable.get(share.name) ?? share);
      }),
  };
}

/** Refuses a missing recipient, which an unshare would take to mean every one. */
function holderOf(recipient: ShareRecipient | undefined): Holder {
  if (typeof recipient === 'string') return { user: recipient };
  const { team, everyone }: Holder = recipient ?? {};
  if (!team === !everyone) fail('share-needs-one-holder');
  return team ? { team } : { everyone };
}

async function readableShares({ access, company }: Desk): Promise<Document[]> {
  return (await company.all('DocShare')).flatMap((share) => viewOf(access, share) ?? []);
}

export function sharesReaching({ profile }: UserAccess): ShareRecord[] {
  const shares = recordsIn([...profile.shares.values()].flat());
  return shares.filter((share) => isUnexpired(share, profile.now));
}
