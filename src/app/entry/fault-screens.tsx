import { LoaderCircle } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Failure } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { failureOf } from '../failures/use-attempt.ts';
import { EntryCard } from './entry-card.tsx';

export function StartingScreen(): ReactNode {
  const { t } = useTranslation();
  return (
    <main className="entry starting muted">
      <LoaderCircle className="spinning" />
      <output>{t('entry.starting')}</output>
    </main>
  );
}

export function FailedScreen({ failure }: { failure: Failure }): ReactNode {
  const { t } = useTranslation();
  return (
    <EntryCard title={t('entry.failed')} text={t('entry.failedText')}>
      <FailureNotice failure={failure} />
      <Button variant="primary" onClick={() => location.reload()}>
        {t('common.reload')}
      </Button>
    </EntryCard>
  );
}

export function InsecureScreen(): ReactNode {
  const { t } = useTranslation();
  return (
    <EntryCard title={t('entry.insecure')}>
      <p>{t('entry.insecureText', { origin: location.origin })}</p>
      <p className="muted">{t('entry.insecureNext')}</p>
    </EntryCard>
  );
}

/** A screen that throws, or a script that does not load, gets an explanation and not a blank page. */
export class CrashBoundary extends Component<{ children: ReactNode }, { failure?: Failure }> {
  override state: { failure?: Failure } = {};

  static getDerivedStateFromError(error: unknown): { failure: Failure } {
    return { failure: failureOf(error) };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    return failure ? <FailedScreen failure={failure} /> : this.props.children;
  }
}
