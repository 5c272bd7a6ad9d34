import { Navigate, useNavigate } from '@tanstack/react-router';
import { FileQuestionMark } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Failure, Reopened, ReviewView } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Notice } from '../design/notice.tsx';
import { FailureText } from '../failures/failure-notice.tsx';
import { failureOf } from '../failures/use-attempt.ts';
import { DocumentForm, type Setting } from '../form/document-form.tsx';
import { WithDraft } from '../form/document-screen.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { DeadEnd } from '../routing/refusal-screens.tsx';
import { userTitle } from '../users/user-title.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';

type Found = Reopened & { readonly item: ReviewView };

/** Someone else's change in its form. It is fetched once: the reviewer answers for what they saw. */
export function CorrectScreen({ enrolment, id }: { enrolment: string; id: string }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const client = useClient();
  const [{ found, failure }, setAnswer] = useState<{ found?: Found; failure?: Failure }>({});
  useEffect(() => {
    client.console.reopenInReview(enrolment, id).then(
      (value) => setAnswer({ found: value }),
      (error: unknown) => setAnswer({ failure: failureOf(error) }),
    );
  }, [client, enrolment, id]);
  if (failure?.code === 'problem-changed') return <Navigate to="/sync" replace />;
  if (failure) {
    return (
      <DeadEnd
        icon={FileQuestionMark}
        title={t('sync.cannotFix')}
        text={wording.failure(failure)}
      />
    );
  }
  return found && <CorrectForm {...found} />;
}

function CorrectForm({ opened, values, item }: Found): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const navigate = useNavigate();
  const doctype = useWorkspace().doctypes.get(opened.doc.doctype);
  const draftKey = JSON.stringify(['correct', item.id, item.digest]);
  const author = userTitle(item.titles, item.author);
  const setting: Setting = {
    title: t('sync.review.correct'),
    replaces: item.id,
    async send(request) {
      const ref = await client.console.correctInReview(item, request);
      await client.sync.syncNow();
      void navigate({ to: '/sync', replace: true });
      return ref;
    },
    tabs: (
      <Notice tone="warn">
        {item.error?.code === 'invalid' && <FailureText failure={item.error} />}
        <p>{t('sync.review.correctText', { author })}</p>
        {item.lostSecrets && <p>{t('sync.retypeSecrets')}</p>}
      </Notice>
    ),
  };
  return (
    doctype && (
      <WithDraft draftKey={draftKey}>
        {(draft = { base: opened.doc, values }) => (
          <DocumentForm {...{ doctype, opened, draftKey, draft, setting }} />
        )}
      </WithDraft>
    )
  );
}
