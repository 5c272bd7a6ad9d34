import { Link } from '@tanstack/react-router';
import { Check, Minus, ShieldCheck, ShieldX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Inspection, Question, Ref, Step } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Dialog } from '../design/dialog.tsx';
import { Unanswered } from '../failures/unanswered.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument } from '../routing/places.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import './inspector.css';

const ALLOWING: readonly Step['code'][] = [
  'administrator',
  'open-to-read',
  'own-record',
  'role-grants',
  'share-grants',
];

/** The engine's decision, and each of its steps in words about that user. */
export function Answer({ question }: { question: Question }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { value, error, isLoading } = useLive(
    (client) => client.console.inspect(question),
    [question],
  );
  if (!value || isLoading) return <Unanswered failure={error?.failure} />;
  const { allowed } = value;
  const subject = question.docName === undefined ? 'doctype' : 'document';
  return (
    <div>
      <output className={`verdict tone-${allowed ? 'good' : 'bad'}`}>
        {allowed ? <ShieldCheck /> : <ShieldX />}
        {t(`inspector.${allowed ? 'allowed' : 'denied'}.${subject}`, {
          user: value.userTitle,
          right: t(`rights.${question.right}`),
          doctype: wording.doctype(question.docType),
        })}
      </output>
      <ul className="steps">
        {value.steps.map((step, index) => (
          <Finding key={index} step={step} question={question} inspection={value} />
        ))}
      </ul>
    </div>
  );
}

export function AnswerDialog(props: { question: Question; onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  return (
    <Dialog title={t('inspector.why')} onClose={props.onClose}>
      <Answer question={props.question} />
    </Dialog>
  );
}

function Finding(props: { step: Step; question: Question; inspection: Inspection }): ReactNode {
  const { step, question, inspection } = props;
  const { t } = useTranslation();
  const wording = useWording();
  const { doctypes } = useWorkspace();
  const user = inspection.userTitle;
  const team = 'team' in step ? step.team : undefined;
  const role = wording.role('role' in step ? step.role : 'Administrator');
  const replace = {
    user,
    right: t(`rights.${question.right}`),
    doctype: wording.doctype(question.docType),
    role: team ? t('inspector.throughTeam', { role, team }) : role,
    ...('scope' in step && { scope: t(`inspector.scope.${step.scope}`, { user }) }),
    ...('to' in step && { holder: t(`inspector.holder.${step.to}`, { user, team }) }),
    ...(step.code === 'restriction' && {
      allow: wording.doctype(step.allow),
      field: wording.path(question.docType, step.field),
      values: wording.format.list(
        step.restrictions.flatMap((id) => inspection.restricted[id] ?? []),
      ),
    }),
  };
  const code = step.code === 'restriction' ? step.obstacle : step.code;
  const source = sourceOf(step);
  const isAllowing = ALLOWING.includes(step.code);
  return (
    <li className={isAllowing ? 'allows' : undefined}>
      {isAllowing ? <Check /> : <Minus />}
      <p>
        {t(`inspector.steps.${code}`, { replace })}
        {source && doctypes.get(source.doctype)?.rights.includes('write') && (
          <Link {...toDocument(source)} className="text-link small">
            {t('inspector.open', { doctype: wording.doctype(source.doctype) })}
          </Link>
        )}
      </p>
    </li>
  );
}

/** The record to change in order to change this step. */
function sourceOf(step: Step): Ref | undefined {
  if ('role' in step) return { doctype: 'Role', name: step.role };
  if ('share' in step) return { doctype: 'DocShare', name: step.share };
  const [name] = step.code === 'restriction' ? step.restrictions : [];
  return name === undefined ? undefined : { doctype: 'UserPermission', name };
}
