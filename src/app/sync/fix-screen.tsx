import { Navigate } from '@tanstack/react-router';
import { FileQuestionMark } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Reopened } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Notice } from '../design/notice.tsx';
import { FailureText } from '../failures/failure-notice.tsx';
import { DocumentForm } from '../form/document-form.tsx';
import { WithDraft } from '../form/document-screen.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { DeadEnd } from '../routing/refusal-screens.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';

/** A refused change, back in its form. Saving puts it in the place of the first. */
export function FixScreen({ problem }: { problem: string }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { value, error } = useLive(({ sync }) => sync.reopen(problem), []);
  if (error?.code === 'problem-changed') return <Navigate to="/sync" replace />;
  if (error) {
    const text = wording.failure(error.failure);
    return <DeadEnd icon={FileQuestionMark} title={t('sync.cannotFix')} text={text} />;
  }
  return value && <FixForm {...value} />;
}

function FixForm({ opened, values, problem }: Reopened): ReactNode {
  const { t } = useTranslation();
  const doctype = useWorkspace().doctypes.get(opened.doc.doctype);
  const [refused] = useState({ base: opened.doc, values });
  const draftKey = JSON.stringify(['fix', problem.id]);
  const setting = {
    title: t('sync.fix'),
    replaces: problem.id,
    tabs: (
      <Notice tone="warn">
        {problem.error && <FailureText failure={problem.error} />}
        {problem.lostSecrets && <p>{t('sync.retypeSecrets')}</p>}
      </Notice>
    ),
  };
  return (
    doctype && (
      <WithDraft draftKey={draftKey}>
        {(draft = refused) => <DocumentForm {...{ doctype, opened, draftKey, draft, setting }} />}
      </WithDraft>
    )
  );
}
