import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Document, Values } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Person } from '../design/person.tsx';
import { useToast } from '../design/toast.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { PagedEntries, listed } from '../list/paged-entries.tsx';
import { holderOf, termsOf } from './share-words.ts';

/** The shares that match, each of which can be removed. */
export function ShareList({ where }: { where: Values }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { documents } = useClient();
  const toast = useToast();
  const attempt = useAttempt();
  const remove = (share: Document): void =>
    attempt.run(async () => {
      await documents.delete(share);
      toast(t('share.removed'));
    });

  return (
    <>
      <FailureNotice failure={attempt.failure} />
      <PagedEntries ask={listed('DocShare', where)} empty={t('share.none')}>
        {({ doc: share, titles }) => {
          const holder = holderOf(share, { t, wording, titles });
          const terms = termsOf(share, { t, wording });
          const title = wording.title(share, titles);
          return (
            <li key={share.name}>
              {where.shareName ? (
                <Person name={holder} detail={terms} />
              ) : (
                <div>
                  {t('form.at', {
                    place: wording.doctype(String(share.shareDocType)),
                    text: title,
                  })}
                  <span className="muted small">
                    {t('common.pair', { first: holder, second: terms })}
                  </span>
                </div>
              )}
              <Button
                variant="quiet"
                icon={X}
                aria-label={t(where.shareName ? 'share.remove' : 'share.removeOf', {
                  holder,
                  title,
                })}
                onClick={() => remove(share)}
              />
            </li>
          );
        }}
      </PagedEntries>
    </>
  );
}
