import { ShieldPlus, UserCheck, UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Document, Failure } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { CheckField } from '../design/field.tsx';
import { DatetimeField } from '../fields/datetime-field.tsx';
import { LinkField } from '../fields/link-field.tsx';
import { rowsIn } from '../form/edits.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { BulkAction } from '../list/bulk-action.tsx';
import type { Selection } from '../list/list-tailoring.ts';
import { useUpdate } from '../list/use-update.ts';
import { BulkPreview } from '../preview/bulk-preview.tsx';
import { removeSharesOf, sharesOf } from './user-shares.tsx';

const NO_ROLE = { role: '', validFrom: '', validUntil: '' };

export function UserBulk(selection: Selection): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const client = useClient();
  const update = useUpdate();
  const names = selection.items.map(({ name }) => name);
  const { value: count = 0 } = useLive(async () => (await sharesOf(client, names)).length, [names]);

  const errorOf = (failure: Failure | undefined, column: string): string | undefined => {
    const mistakes = failure?.code === 'invalid' ? failure.details.mistakes : [];
    const mistake = mistakes.find(({ field }) => field === `roles.${column}`);
    return mistake && wording.mistake(mistake);
  };

  return (
    <>
      <BulkAction
        id="enable"
        selection={selection}
        icon={UserCheck}
        action={t('users.enable')}
        initial={{}}
        each={(ref) => update(ref, () => ({ enabled: true }))}
      >
        {() => (
          <>
            <p className="muted">{t('users.enableText')}</p>
            <BulkPreview selection={selection} valuesOf={() => ({ enabled: true })} />
          </>
        )}
      </BulkAction>
      <BulkAction
        id="disable"
        selection={selection}
        icon={UserX}
        action={t('users.disable')}
        isDangerous
        initial={{ removesShares: false }}
        each={async (ref, { removesShares }) => {
          await update(ref, () => ({ enabled: false }));
          if (removesShares) await removeSharesOf(client, ref.name);
        }}
      >
        {({ removesShares }, change) => (
          <>
            <p className="muted">{t('users.disableText')}</p>
            {count > 0 && (
              <CheckField
                label={t('users.alsoRemove', { count })}
                isChecked={removesShares}
                onChange={(isOn) => change({ removesShares: isOn })}
              />
            )}
            <BulkPreview selection={selection} valuesOf={() => ({ enabled: false })} />
          </>
        )}
      </BulkAction>
      <BulkAction
        id="give-role"
        selection={selection}
        icon={ShieldPlus}
        action={t('users.giveRole')}
        initial={NO_ROLE}
        each={(ref, given) => update(ref, (user) => ({ roles: withRole(user, given) }))}
      >
        {(given, change, failure) => (
          <>
            <LinkField
              label={wording.doctype('Role')}
              description={t('users.giveRoleText')}
              target="Role"
              from={{ doctype: 'User', path: 'roles.role' }}
              value={given.role}
              error={errorOf(failure, 'role')}
              onChange={(role) => change({ role })}
            />
            <div className="field-grid">
              {(['validFrom', 'validUntil'] as const).map((bound) => (
                <DatetimeField
                  key={bound}
                  label={wording.path('User', `roles.${bound}`)}
                  value={given[bound]}
                  error={errorOf(failure, bound)}
                  onChange={(time) => change({ [bound]: time })}
                />
              ))}
            </div>
            <BulkPreview
              selection={selection}
              input={given}
              valuesOf={(user) => ({ roles: withRole(user, given) })}
            />
          </>
        )}
      </BulkAction>
    </>
  );
}

/** Someone who has the role for good keeps it for good; a period gives way to the new one. */
function withRole(user: Document, { role, validFrom, validUntil }: typeof NO_ROLE) {
  const rows = rowsIn(user.roles);
  const old = rows.find((row) => row.role === role);
  if (old && !old.validFrom && !old.validUntil) return rows;
  const period = { validFrom: validFrom || null, validUntil: validUntil || null };
  return old
    ? rows.map((row) => (row === old ? { ...row, ...period } : row))
    : [...rows, { id: crypto.randomUUID(), role, ...period }];
}
