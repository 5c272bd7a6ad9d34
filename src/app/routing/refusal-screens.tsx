import { Link } from '@tanstack/react-router';
import { CircleAlert, Compass, ShieldCheck, ShieldX } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Right } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { EmptyState, Notice } from '../design/notice.tsx';
import { useTitle } from '../design/page.tsx';
import { FailureNotice, Reasons } from '../failures/failure-notice.tsx';
import { failureOf } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { toList, toNew } from './places.ts';

/** A whole screen that explains why there is nothing else to show. */
export function DeadEnd(props: ComponentProps<typeof EmptyState>): ReactNode {
  const { t } = useTranslation();
  useTitle(props.title);
  return (
    <EmptyState heading="h1" {...props}>
      {props.children}
      <Link to="/" className="button plain">
        {t('common.goHome')}
      </Link>
    </EmptyState>
  );
}

export function PermissionDeniedScreen({
  right,
  doctype,
}: {
  right?: Right;
  doctype?: string;
}): ReactNode {
  const { t } = useTranslation();
  if (right && doctype) return <MissingRight right={right} doctype={doctype} />;
  return <DeadEnd icon={ShieldX} title={t('access.denied')} text={t('access.closed')} />;
}

function MissingRight({ right, doctype }: { right: Right; doctype: string }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { value } = useLive((client) => client.access.explain(right, doctype), [right, doctype]);
  const words = { right: t(`rights.${right}`), doctype: wording.doctype(doctype) };
  if (value?.allowed) {
    return (
      <DeadEnd icon={ShieldCheck} title={t('access.granted')} text={t('access.grantedText', words)}>
        <Link
          {...(right === 'create' ? toNew(doctype) : toList(doctype))}
          className="button primary"
          replace
        >
          {t('access.continue')}
        </Link>
      </DeadEnd>
    );
  }
  return (
    <DeadEnd icon={ShieldX} title={t('access.denied')} text={t('access.missing', words)}>
      {value && (
        <Notice tone="neutral">
          <Reasons lines={wording.steps({ right, doctype }, value.steps)} />
        </Notice>
      )}
    </DeadEnd>
  );
}

export function NotFoundScreen(): ReactNode {
  const { t } = useTranslation();
  return <DeadEnd icon={Compass} title={t('access.noScreen')} text={t('access.noScreenText')} />;
}

export function CrashedScreen({ error }: { error: unknown }): ReactNode {
  const { t } = useTranslation();
  return (
    <DeadEnd icon={CircleAlert} title={t('entry.failed')} text={t('entry.failedText')}>
      <FailureNotice failure={failureOf(error)} />
      <Button variant="primary" onClick={() => location.reload()}>
        {t('common.reload')}
      </Button>
    </DeadEnd>
  );
}
