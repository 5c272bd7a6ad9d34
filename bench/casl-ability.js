import { createMongoAbility } from '@casl/ability';
import { ASKED, DOCTYPES } from './company.js';

/**
 * One user's policy in CASL, made from the same records and as cheap for CASL as we could make it:
 * roles are merged beforehand, so each doctype and right has at most three rules, and the rule most
 * likely to allow is the one that CASL tries first (the last).
 */
export function caslAbility(records, user) {
  const all = (doctype) => records.filter((record) => record.doctype === doctype);
  const held = all('User')
    .find(({ name }) => name === user)
    .roles.map(({ role }) => role);
  const rows = all('Role')
    .filter(({ name }) => held.includes(name))
    .flatMap((role) => role.permissions);
  const branches = all('UserPermission')
    .filter((row) => row.user === user)
    .map((row) => row.forValue);
  const shares = all('DocShare').filter((share) => share.user === user);
  const inBranch = { branch: { $in: [...branches, null] } };

  const rules = DOCTYPES.flatMap(({ name: subject }) =>
    ASKED.flatMap((action) => {
      const given = action === 'select' ? 'read' : action;
      const granting = rows.filter((row) => row.docType === subject && row[`${given}Perm`]);
      const shared = shares.filter(
        (share) => share.shareDocType === subject && share[`${given}Access`],
      );
      return [
        shared.length > 0 && { name: { $in: shared.map((share) => share.shareName) } },
        granting.some((row) => row.ifOwner) && {
          owner: user,
          ...(action === 'create' && inBranch),
        },
        granting.some((row) => !row.ifOwner) && inBranch,
      ]
        .filter(Boolean)
        .map((conditions) => ({ action, subject, conditions }));
    }),
  );
  return createMongoAbility(rules, { detectSubjectType: (doc) => doc.doctype });
}
