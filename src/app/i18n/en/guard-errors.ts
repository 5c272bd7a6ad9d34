/** Refusals of a change to users, roles, teams, shares, restrictions or settings. */
export const guardErrors = {
  'share-needs-one-holder': 'Choose whom to share with: one user, one team, or everyone.',
  'share-gives-nothing': 'This share gives nothing. Tick at least one right.',
  'share-with-self': 'You cannot share a document with yourself. Choose someone else.',
  'share-exceeds-own':
    'You can share only rights that you hold on this {{doctype}}. Clear {{rights}}.',
  'share-outlasts-own': 'Your own access ends on {{until}}. Make the share expire by then.',

  'own-restriction':
    'You cannot change restrictions on yourself or your team. Ask an Administrator.',
  'restriction-needs-one-holder': 'Choose whom this restricts: either one user or one team.',
  'restriction-duplicate':
    'They already have this restriction on {{allow}}. Edit that one instead.',
  'restriction-default-overlaps':
    'They already have a default {{allow}} for these documents. Clear one of the two defaults.',
  'restriction-checks-nothing':
    '{{applicableFor}} has no {{allow}} to check, so this would restrict nothing. Choose another document type.',
  'team-restricted':
    'Leaving {{team}} would lift restrictions that you may not remove. Ask a System Manager.',

  'administrator-role':
    'Only an Administrator can give, take or edit the Administrator role. Ask one.',
  'administrator-account': 'Only an Administrator can change an Administrator’s account. Ask one.',
  'last-administrator':
    'The company needs an enabled Administrator with no end date. Give the role to someone else first.',
  'administrate-flag':
    'Only an Administrator can change Administrate. Undo that change, or ask one.',
  'administrator-setting': 'Only an Administrator can change these settings. Ask one.',
  'widens-own-access': 'This would widen your own access. Ask an Administrator to make the change.',

  'own-security': 'You cannot change {{fields}} on your own account. Ask an Administrator.',
  'own-time-zone': 'Your sign-in hours follow your time zone. Ask your administrator to change it.',
  'credentials-out-of-reach':
    '{{user}} has a role that you lack, so you cannot change how they sign in. Ask a System Manager.',

  'roles-need-manager': 'Only a System Manager can change roles. Ask one.',
  'role-not-held':
    'You can hand out only roles that you hold. Ask a System Manager to give {{role}}.',
  'role-outlasts-own': 'You hold {{role}} until {{until}}. Make theirs end by then.',
  'role-automatic': '{{role}} is held automatically. Remove it from the list.',
  'role-disabled': '{{role}} is disabled. Enable it first, or choose another role.',
  'role-assigned':
    '{{role}} is still held (users: {{users}}, teams: {{teams}}). Take it from them first.',
  'system-role':
    'Keyward relies on {{role}}, so it cannot be deleted, renamed, disabled or tied to a domain.',
  'default-role-privileged':
    'Anyone who registers would get {{role}}, which manages access. Use a plainer default role.',
  'system-permission':
    'Keyward relies on {{permission}}, so it cannot be deleted or renamed. Take it out of a role instead.',
  'permission-missing': 'This needs the permission {{permission}}. Ask your administrator for it.',

  'session-by-sign-in': 'A session cannot be added or renamed. It starts when someone signs in.',
  'session-stays-revoked': 'A revoked session cannot be restored. Its user can sign in again.',
};
