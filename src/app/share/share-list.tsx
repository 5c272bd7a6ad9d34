import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Document, Ref } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { PAGE_SIZE, Pager } from '../design/pager.tsx';
import { Person } from '../design/person.tsx';
import { useToast } from '../design/toast.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';

export const SHARED_RIGHTS = ['read', 'write', 'share', 'submit'] as const;

export function ShareList({ doc }: { doc: Ref }): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const { documents } = useClient();
  const toast = useToast();
  const attempt = useAttempt();
  const [offset, setOffset] = useState(0);
  const query = {
    doctype: 'DocShare',
    where: { shareDocType: doc.doctype, shareName: doc.name },
    offset,
    limit: PAGE_SIZE,
  };
  const { value: page, error } = useLive(() => documents.list(query), [query]);

  const holderOf = ({ user, team }: Document): string =>
    user
      ? (page?.titles[`User/${String(user)}`] ?? String(user))
      : String(team ?? t('share.everyone'));
  const termsOf = (share: Document): string => {
    const given = SHARED_RIGHTS.filter((right) => share[`${right}Access`]);
    const first = format.list(given.map((right) => t(`rights.${right}`)));
    if (!share.expiresAt) return first;
    return t('common.pair', {
      first,
      second: t('share.until', { when: format.datetime(String(share.expiresAt)) }),
    });
  };
  const remove = ({ doctype, name, version }: Document): void =>
    attempt.run(async () => {
      await documents.delete({ doctype, name, version });
      toast(t('share.removed'));
    });

  return (
    <section className="share-list stack">
      <h3>{t('share.existing')}</h3>
      <FailureNotice failure={attempt.failure ?? error?.failure} />
      {page?.total === 0 && <p className="muted">{t('share.none')}</p>}
      <ul>
        {page?.rows.map(({ doc: share }) => (
          <li key={share.name}>
            <Person name={holderOf(share)} detail={termsOf(share)} />
            <Button
              variant="quiet"
              icon={X}
              aria-label={t('share.remove', { holder: holderOf(share) })}
              onClick={() => remove(share)}
            />
          </li>
        ))}
      </ul>
      <Pager offset={offset} total={page?.total ?? 0} onChange={setOffset} />
    </section>
  );
}
