import { label } from '../i18n/languages.ts';
import { AllArrivals } from '../devices/arrival-notice.tsx';
import { contactText, statusText } from '../devices/device-words.ts';
import type { ListTailoring } from '../list/list-tailoring.ts';
import { RestrictionBulk } from '../restrictions/restriction-bulk.tsx';
import { optionsOf } from '../restrictions/restriction-words.ts';
import { RoleListTools } from '../roles/role-list-tools.tsx';
import { holderOf, rightsOf } from '../share/share-words.ts';
import { SessionBulk } from '../users/session-bulk.tsx';
import { UserBulk } from '../users/user-bulk.tsx';

const DESCRIBED: ListTailoring['columns'] = {
  description: {
    heading: 'description',
    text: ({ description }) => label(String(description ?? '')),
  },
};

const LISTS = new Map<string, ListTailoring>([
  ['Role', { Tools: RoleListTools, columns: DESCRIBED }],
  ['Session', { Bulk: SessionBulk }],
  ['Permission', { columns: DESCRIBED }],
  [
    'User',
    { Bulk: UserBulk, picture: 'image', quickEdit: ['firstName', 'lastName', 'enabled', 'phone'] },
  ],
  [
    'Device',
    {
      Tools: AllArrivals,
      columns: {
        lastContact: { heading: 'lastContact', text: contactText },
        isLost: { heading: 'deviceStatus', text: statusText },
      },
    },
  ],
  [
    'DocShare',
    {
      columns: {
        user: { heading: 'sharedWith', text: holderOf },
        writeAccess: { heading: 'rights', text: rightsOf },
      },
    },
  ],
  [
    'UserPermission',
    {
      Bulk: RestrictionBulk,
      without: ['edit', 'delete'],
      columns: {
        user: { heading: 'restricts', text: holderOf },
        exclude: { heading: 'options', text: optionsOf },
      },
    },
  ],
]);

const PLAIN: ListTailoring = {};

export function listTailoringOf(doctype: string): ListTailoring {
  return LISTS.get(doctype) ?? PLAIN;
}
