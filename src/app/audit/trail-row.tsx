import { Link } from '@tanstack/react-router';
import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Titles, TrailEntry } from '../../client/index.ts';
import { EditList } from '../activity/edit-list.tsx';
import { Badge, type Tone } from '../design/notice.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument } from '../routing/places.ts';
import { userTitle } from '../users/user-title.ts';
import { actionOf, actorOf, detailOf, deviceOf } from './trail-words.ts';

const TONES: Partial<Record<TrailEntry['kind'], Tone>> = {
  failure: 'bad',
  refusal: 'bad',
  output: 'warn',
  change: 'accent',
};

interface RowProps {
  readonly entry: TrailEntry;
  readonly titles: Titles;
}

export function TrailRow({ entry, titles }: RowProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const [isOpen, setOpen] = useState(false);
  const words = { t, wording, titles };
  const { doctype, title, isWithheld, at } = entry;
  const about = [
    doctype && wording.doctype(doctype),
    isWithheld && t('trail.withheld'),
    detailOf(words, entry),
  ];
  return (
    <li>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>
          <ChevronRight />
          <time className="muted small" dateTime={at}>
            {wording.format.datetime(at)}
          </time>
          <span className="trail-actor truncate">{actorOf(words, entry)}</span>
          <Badge tone={TONES[entry.kind]}>{actionOf(words, entry)}</Badge>
          <span className="trail-about truncate">
            {title && <span>{wording.titled(doctype, title)} </span>}
            <span className="muted small">{about.filter(Boolean).join(' · ')}</span>
          </span>
        </summary>
        {isOpen && <Particulars {...{ entry, titles }} />}
      </details>
    </li>
  );
}

function Particulars({ entry, titles }: RowProps): ReactNode {
  const { t, i18n } = useTranslation();
  const wording = useWording();
  const { doctype = '', name, edits, user, reviewer, deviceTime } = entry;
  const exact = (iso: string): string =>
    new Date(iso).toLocaleString(i18n.language, {
      dateStyle: 'medium',
      timeStyle: 'medium',
      timeZone: wording.format.timeZone,
    });
  const facts = [
    ['at', exact(entry.at)],
    ['deviceTime', deviceTime && exact(deviceTime)],
    ['user', user],
    ['reviewer', reviewer && userTitle(titles, reviewer)],
    ['device', deviceOf(entry)],
    ['address', entry.address],
    ['name', name],
    ['detail', detailOf({ t, wording, titles }, entry)],
    ['seq', String(entry.seq)],
  ] as const;
  const notes = [
    entry.isWithheld && t('trail.withheldText'),
    entry.action === 'update' && edits?.length === 0 && !entry.abridged && t('trail.noFields'),
    entry.abridged && t('activity.abridged'),
    entry.isGone && entry.kind === 'change' && entry.effect !== 'removed' && t('trail.gone'),
    entry.isClaim && t('trail.claim'),
  ].filter(Boolean);
  return (
    <div className="trail-particulars stack">
      {entry.text && <p className="comment-text">{entry.text}</p>}
      <EditList doctype={doctype} edits={edits ?? []} titles={titles} />
      <dl className="trail-facts small">
        {facts.map(
          ([key, text]) =>
            text && (
              <div key={key}>
                <dt className="muted">{t(`trail.facts.${key}`)}</dt>
                <dd>{text}</dd>
              </div>
            ),
        )}
      </dl>
      {notes.length > 0 && <p className="muted small">{notes.join(' ')}</p>}
      {name !== undefined && !entry.isGone && (
        <div>
          <Link {...toDocument({ doctype, name })} className="button plain">
            {t('trail.open')}
          </Link>
        </div>
      )}
    </div>
  );
}
