import { Link, Navigate } from '@tanstack/react-router';
import { CircleAlert, Compass, ShieldCheck, ShieldX } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Right, Screen } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { EmptyState, Notice } from '../design/notice.tsx';
import { useTitle } from '../design/page.tsx';
import { FailureNotice, Reasons } from '../failures/failure-notice.tsx';
import { failureOf } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { AskButton } from '../requests/ask-button.tsx';
import { SCREEN_PLACES } from '../shell/screens.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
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
  screen,
}: {
  right?: Right;
  doctype?: string;
  screen?: Screen;
}): ReactNode {
  const { t } = useTranslation();
  if (right && doctype) return <MissingRight right={right} doctype={doctype} />;
  if (screen) return <MissingScreen screen={screen} />;
  return <DeadEnd icon={ShieldX} title={t('access.denied')} text={t('access.closed')} />;
}

function MissingScreen({ screen }: { screen: Screen }): ReactNode {
  const { t } = useTranslation();
  const { identity } = useWorkspace();
  if (identity.screens.includes(screen)) return <Navigate to={SCREEN_PLACES[screen].to} replace />;
  const text = t('access.missingScreen', { screen: t(`screens.${screen}.title`) });
  return (
    <DeadEnd icon={ShieldX} title={t('access.denied')} text={text}>
      <AskButton variant="primary" need={{ screen }} />
    </DeadEnd>
  );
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
      {value?.steps.some(({ code }) => code === 'no-role') && (
        <AskButton variant="primary" need={{ right, docType: doctype }} />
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
