import { Link } from '@tanstack/react-router';
import { type ReactNode, useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { IncomingRequest, Offer, RequestAnswer } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { ChoiceField, InputField } from '../design/field.tsx';
import { Notice } from '../design/notice.tsx';
import { SelectField } from '../design/select-field.tsx';
import { useToast } from '../design/toast.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useAgo } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument } from '../routing/places.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { useNeedWords } from './use-need-words.ts';

const PERIODS = ['1', '7', '30', '90'] as const;

const keyOf = (offer: Offer): string => (offer.kind === 'role' ? `role ${offer.role}` : 'share');

/** A request that the user could grant, with the narrowest grant already chosen. */
export function IncomingCard({ request }: { request: IncomingRequest }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const words = useNeedWords();
  const ago = useAgo();
  const client = useClient();
  const toast = useToast();
  const attempt = useAttempt();
  const heading = useId();
  const [chosen, setChosen] = useState<string>();
  const [days, setDays] = useState<(typeof PERIODS)[number]>('7');
  const [note, setNote] = useState('');
  const { name, need, title, userTitle, reason, advice } = request;
  const { offers } = advice;
  const offer = offers.find((each) => keyOf(each) === chosen) ?? offers[0];

  const answer = (decision: RequestAnswer['decision']) => () =>
    attempt.run(async () => {
      const grant = decision === 'approve' && offer ? { offer, days: +days } : undefined;
      await client.console.answerRequest(name, { decision, grant, note });
      toast(t(`requests.status.${decision === 'approve' ? 'Approved' : 'Declined'}`));
    });

  return (
    <article className="card padded stack" aria-labelledby={heading}>
      <header className="request-words">
        <h3 id={heading}>{t('common.pair', { first: userTitle, second: words(need, title) })}</h3>
        <p className="muted small change-facts">
          <span>{ago(request.askedAt)}</span>
          {title && need.docType && need.docName && (
            <Link {...toDocument({ doctype: need.docType, name: need.docName })}>
              {t('sync.open', { name: need.docName })}
            </Link>
          )}
        </p>
        {reason && <blockquote>{reason}</blockquote>}
      </header>
      <Caveat request={request} />
      {offer && (
        <ChoiceField
          isStacked
          label={t('requests.grant')}
          value={keyOf(offer)}
          choices={offers.map((each) => ({ value: keyOf(each), text: <OfferText offer={each} /> }))}
          onChange={setChosen}
        />
      )}
      <div className="request-terms">
        {offer && (
          <SelectField
            label={t('requests.period')}
            description={
              offer.latest && t('requests.latest', { until: wording.format.datetime(offer.latest) })
            }
            value={days}
            options={PERIODS.map((value) => ({
              value,
              text: t('requests.days', { count: +value }),
            }))}
            onChange={setDays}
          />
        )}
        <InputField
          label={t('requests.note')}
          value={note}
          onChange={(event) => setNote(event.target.value)}
        />
      </div>
      <FailureNotice failure={attempt.failure} />
      <div className="cluster">
        {(offer || advice.isMet || advice.hasRole) && (
          <Button
            variant={offer || advice.isMet ? 'primary' : 'plain'}
            isBusy={attempt.isBusy}
            onClick={answer('approve')}
          >
            {t(offer ? 'requests.approve' : 'requests.markDone')}
          </Button>
        )}
        <Button onClick={answer('decline')}>{t('requests.decline')}</Button>
      </div>
    </article>
  );
}

function OfferText({ offer }: { offer: Offer }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const on = (kind: 'changes' | 'sees', names: readonly string[]) =>
    names.length > 0 &&
    t(`requests.${kind}`, {
      doctypes: wording.format.list(names.map((name) => wording.doctypes(name))),
    });
  const effects =
    offer.kind === 'share'
      ? [t('requests.shareText')]
      : [
          offer.administrates && t('requests.administrates'),
          on('changes', offer.changes),
          on('sees', offer.sees),
        ];
  return (
    <span className="offer">
      <strong>
        {offer.kind === 'role'
          ? t('requests.role', { role: wording.role(offer.role) })
          : t('requests.share')}
      </strong>
      <span className="muted small">{effects.filter(Boolean).join(' ')}</span>
    </span>
  );
}

/** What the approver should know before choosing, or why there is nothing to choose. */
function Caveat({ request: { advice, user } }: { request: IncomingRequest }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { doctypes } = useWorkspace();
  const { offers, isMet, hasRole, isUnseen, restrictions } = advice;
  if (isMet) return <Notice tone="good">{t('requests.met')}</Notice>;
  if (advice.isMissing) return <Notice tone="warn">{t('requests.missing')}</Notice>;
  const isDrastic = offers[0]?.kind === 'role' && offers[0].administrates;
  const allow = wording.format.list(restrictions.map((type) => wording.doctype(type)));
  const restriction = isUnseen ? 'maybe' : hasRole ? 'onlyRestriction' : 'restricted';
  const lines = [
    isUnseen && t('requests.unseen'),
    restrictions.length > 0 && t(`requests.${restriction}`, { allow }),
    offers.length === 0 && !hasRole && t('requests.nothing'),
    isDrastic && t('requests.drastic'),
  ].filter(Boolean);
  return (
    lines.length > 0 && (
      <Notice tone={offers.length > 0 && !isDrastic ? 'neutral' : 'warn'}>
        <p>{lines.join(' ')}</p>
        {restrictions.length > 0 && doctypes.get('User')?.rights.includes('read') && (
          <Link
            {...toDocument({ doctype: 'User', name: user })}
            hash="restrictions"
            className="text-link"
          >
            {t('requests.openRestrictions')}
          </Link>
        )}
      </Notice>
    )
  );
}
