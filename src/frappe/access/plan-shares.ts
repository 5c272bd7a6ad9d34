import { type Planning, type Step, ownDoctypeFor } from './plan.ts';

/** In Keyward each flag brings read, and submit brings write, so a flag without those is dropped. */
export async function planShares(planning: Planning, isUser: (name: string) => boolean) {
  const { fixtures, engine, notes } = planning;
  const steps: Step[] = [];
  for (const share of fixtures.shares) {
    const { user, everyone, share_name: shareName } = share;
    // Frappe shares each User with its own user, who needs no share for that here.
    if (share.share_doctype === 'User' && shareName.toLowerCase() === user?.toLowerCase()) continue;
    const doctype = ownDoctypeFor(engine.schema, share.share_doctype);
    const about = { subject: shareName, doctype: share.share_doctype, detail: user };
    const isCarried =
      doctype &&
      share.read &&
      (everyone || (user !== undefined && isUser(user))) &&
      !(await planning.isMissing({ doctype: doctype.name, name: shareName }));
    if (!isCarried) {
      notes.push({ code: 'share-lost', ...about });
      continue;
    }
    if (share.submit && !share.write) notes.push({ code: 'share-narrowed', ...about });
    const values = {
      shareDocType: doctype.name,
      shareName,
      ...(everyone ? { everyone } : { user }),
      readAccess: true,
      writeAccess: share.write,
      shareAccess: share.share,
      submitAccess: share.submit && share.write && (doctype.isSubmittable ?? false),
      notifyByEmail: false,
    };
    steps.push({ doctype: 'DocShare', values, needs: [] });
  }
  return steps;
}
