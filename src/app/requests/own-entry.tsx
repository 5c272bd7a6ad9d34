import { Link, linkOptions } from '@tanstack/react-router';
import type { ComponentProps, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Need, OwnRequest } from '../../client/index.ts';
import { Badge } from '../design/notice.tsx';
import { useAgo, useNow } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument, toList, toNew } from '../routing/places.ts';
import { SCREEN_PLACES } from '../shell/screens.ts';
import { useNeedWords } from './use-need-words.ts';

const TONES = { Open: 'accent', Approved: 'good', Declined: 'bad' } as const;

/** One of the user's own requests, with its answer. An approved one leads to what it opened. */
export function OwnEntry(props: { request: OwnRequest } & ComponentProps<'li'>): ReactNode {
  const { request, children, ...row } = props;
  const { t } = useTranslation();
  const wording = useWording();
  const words = useNeedWords();
  const ago = useAgo();
  const now = useNow();
  const { need, title, status, answer, isPending } = request;
  const isOver = answer?.until !== undefined && Date.parse(answer.until) <= now;
  const place = status === 'Approved' && !isOver && placeOf(need);
  const facts = [
    answer?.by,
    ago(answer?.at ?? request.askedAt),
    answer?.role && t('requests.role', { role: wording.role(answer.role) }),
    answer?.until && t('requests.until', { until: wording.format.datetime(answer.until) }),
  ];
  const remark = answer ? answer.note : request.reason;
  const text = (
    <>
      <strong>{words(need, title)}</strong>
      <span className="muted small">{facts.filter(Boolean).join(' · ')}</span>
      {remark && <q className="small">{remark}</q>}
    </>
  );
  return (
    <li {...row}>
      {place ? <Link {...place}>{text}</Link> : <div>{text}</div>}
      {isOver || isPending ? (
        <Badge>{t(isOver ? 'requests.over' : 'requests.queued')}</Badge>
      ) : (
        <Badge tone={TONES[status]}>{t(`requests.status.${status}`)}</Badge>
      )}
      {children}
    </li>
  );
}

function placeOf({ right, docType, docName, screen }: Need) {
  if (screen) return linkOptions({ to: SCREEN_PLACES[screen].to });
  if (!docType) return undefined;
  if (docName) return toDocument({ doctype: docType, name: docName });
  return right === 'create' ? toNew(docType) : toList(docType);
}
