import { Link } from '@tanstack/react-router';
import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { PagedEntries } from '../list/paged-entries.tsx';
import { toDocument } from '../routing/places.ts';
import { termsOf } from './share-words.ts';

export function SharedWithMeScreen(): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  return (
    <Page title={t('share.withMe')}>
      <div className="card padded stack">
        <PagedEntries
          ask={(client, slice) => client.console.sharedWithMe(slice)}
          empty={
            <EmptyState
              icon={Inbox}
              title={t('share.noneWithMe')}
              text={t('share.noneWithMeText')}
            />
          }
        >
          {({ doctype, name, title, share }) => (
            <li key={share.name}>
              <Link {...toDocument({ doctype, name })}>
                <strong>{title}</strong>
                <span className="muted small">
                  {t('common.pair', {
                    first: wording.doctype(doctype),
                    second: termsOf(share, { t, wording }),
                  })}
                </span>
              </Link>
            </li>
          )}
        </PagedEntries>
      </div>
    </Page>
  );
}
