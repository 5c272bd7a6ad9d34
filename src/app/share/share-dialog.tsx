import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { OpenDocument, Right } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { CheckField, ChoiceField } from '../design/field.tsx';
import { useToast } from '../design/toast.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { DatetimeField } from '../fields/datetime-field.tsx';
import { LinkField } from '../fields/link-field.tsx';
import { SHARED_RIGHTS, ShareList } from './share-list.tsx';
import './share.css';

const HOLDERS = ['user', 'team', 'everyone'] as const;

interface Offer {
  readonly to: (typeof HOLDERS)[number];
  readonly holder: string;
  readonly rights: readonly Right[];
  readonly expiresAt: string;
}

const BLANK: Offer = { to: 'user', holder: '', rights: ['read'], expiresAt: '' };

interface ShareDialogProps {
  readonly opened: OpenDocument;
  readonly title: string;
  readonly onClose: () => void;
}

export function ShareDialog({
  opened: { doc, rights: held },
  title,
  onClose,
}: ShareDialogProps): ReactNode {
  const { t } = useTranslation();
  const { documents } = useClient();
  const toast = useToast();
  const attempt = useAttempt();
  const [offer, setOffer] = useState(BLANK);
  const { to, holder, rights, expiresAt } = offer;
  const change = (changes: Partial<Offer>): void => setOffer({ ...offer, ...changes });
  // Any share gives read, and submit gives write.
  const isImplied = (right: Right): boolean =>
    right === 'read' || (right === 'write' && rights.includes('submit'));
  const isGiven = (right: Right): boolean => isImplied(right) || rights.includes(right);

  async function share(): Promise<void> {
    await documents.save({
      doctype: 'DocShare',
      values: {
        shareDocType: doc.doctype,
        shareName: doc.name,
        [to]: to === 'everyone' || holder || null,
        ...Object.fromEntries(SHARED_RIGHTS.map((right) => [`${right}Access`, isGiven(right)])),
        expiresAt: expiresAt || null,
      },
    });
    setOffer(BLANK);
    toast(t('share.done'));
  }

  return (
    <Dialog title={t('share.title', { title })} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          attempt.run(share);
        }}
      >
        <ChoiceField
          label={t('share.with')}
          value={to}
          choices={HOLDERS.map((value) => ({ value, text: t(`share.${value}`) }))}
          onChange={(next) => change({ to: next, holder: '' })}
        />
        {to !== 'everyone' && (
          <LinkField
            key={to}
            label={t(`share.${to}Field`)}
            target={to === 'user' ? 'User' : 'Team'}
            from={{ doctype: 'DocShare', path: to }}
            value={holder}
            onChange={(next) => change({ holder: next })}
          />
        )}
        <fieldset>
          <legend className="field-label">{t('share.rights')}</legend>
          <div className="share-rights">
            {SHARED_RIGHTS.filter((right) => held.includes(right)).map((right) => (
              <CheckField
                key={right}
                label={t(`rights.${right}`)}
                isChecked={isGiven(right)}
                isDisabled={isImplied(right)}
                onChange={(isOn) =>
                  change({
                    rights: isOn ? [...rights, right] : rights.filter((each) => each !== right),
                  })
                }
              />
            ))}
          </div>
        </fieldset>
        <DatetimeField
          label={t('share.expires')}
          description={t('share.expiresText')}
          value={expiresAt}
          onChange={(next) => change({ expiresAt: next })}
        />
        <FailureNotice failure={attempt.failure} />
        <div className="dialog-actions">
          <Button type="submit" variant="primary" isBusy={attempt.isBusy}>
            {t('share.add')}
          </Button>
        </div>
      </form>
      <ShareList doc={doc} />
    </Dialog>
  );
}
