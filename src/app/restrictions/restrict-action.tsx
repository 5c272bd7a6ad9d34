import { Fence } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { OpenDocument } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { CheckField, ChoiceField } from '../design/field.tsx';
import { Notice } from '../design/notice.tsx';
import { useToast } from '../design/toast.tsx';
import { LinkField } from '../fields/link-field.tsx';
import { FormDialog } from '../form/form-dialog.tsx';
import { useKept } from '../form/use-kept.ts';
import { label } from '../i18n/languages.ts';
import { useWording } from '../i18n/use-wording.tsx';

const CHANGES = ['add', 'lift'] as const;
const FLAGS = ['strict', 'exclude'] as const;

interface Draft extends Partial<Record<(typeof FLAGS)[number], boolean>> {
  readonly user: string;
  readonly change: (typeof CHANGES)[number];
}

/** For a holder of setUserPermissions, to whom the Restrictions screens stay closed. */
export function RestrictAction({ opened: { doc, titles } }: { opened: OpenDocument }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const client = useClient();
  const toast = useToast();
  const [draft, keep] = useKept<Draft>(`restrict-to ${doc.doctype} ${doc.name}`);
  const { doctype: allow, name: forValue } = doc;

  async function apply({ user, change, ...flags }: Draft): Promise<void> {
    if (change === 'lift') await client.clearUserPermissions(user, allow, { forValue });
    else await client.addUserPermissions(user, { allow, forValue, ...flags });
    toast(t(change === 'lift' ? 'restrictions.lifted' : 'restrictions.added'));
  }

  return (
    <>
      <Button icon={Fence} onClick={() => keep({ user: '', change: 'add' })}>
        {t('restrictions.restrict')}
      </Button>
      {draft && (
        <FormDialog
          title={t('restrictions.restrictTo', { title: wording.title(doc, titles) })}
          confirm={t(`restrictions.${draft.change}`)}
          isDangerous={draft.change === 'lift'}
          onConfirm={() => apply(draft)}
          onClose={() => keep()}
        >
          {(errorOf) => (
            <>
              <p className="muted">{t('restrictions.restrictText')}</p>
              <LinkField
                label={wording.path('UserPermission', 'user')}
                target="User"
                isRequired
                value={draft.user}
                error={errorOf('user')}
                onChange={(user) => keep({ ...draft, user, change: 'add' })}
              />
              {draft.user && (
                <Standing key={draft.user} user={draft.user} {...{ allow, forValue }} />
              )}
              {draft.user && (
                <ChoiceField
                  label={t('restrictions.change')}
                  value={draft.change}
                  choices={CHANGES.map((value) => ({ value, text: t(`restrictions.${value}`) }))}
                  onChange={(change) => keep({ ...draft, change })}
                />
              )}
              {draft.change === 'lift' ? (
                <Notice tone="warn">
                  {t('restrictions.mayOpen', { doctypes: wording.doctypes(allow) })}
                </Notice>
              ) : (
                <div>
                  {FLAGS.map((flag) => (
                    <CheckField
                      key={flag}
                      label={wording.path('UserPermission', flag)}
                      description={label(
                        wording.fieldAt('UserPermission', flag)?.description ?? '',
                      )}
                      isChecked={draft[flag] ?? false}
                      onChange={(isOn) => keep({ ...draft, [flag]: isOn })}
                    />
                  ))}
                </div>
              )}
            </>
          )}
        </FormDialog>
      )}
    </>
  );
}

/** Another user's rows are never on this device, so offline nothing is said. */
function Standing(props: Record<'user' | 'allow' | 'forValue', string>): ReactNode {
  const { user, allow, forValue } = props;
  const { t } = useTranslation();
  const { value: rows } = useLive((client) => client.getRestrictions(user, allow), [user, allow]);
  const isHeld = rows?.some((row) => row.forValue === forValue);
  return rows && <output>{t(isHeld ? 'restrictions.held' : 'restrictions.notHeld')}</output>;
}
