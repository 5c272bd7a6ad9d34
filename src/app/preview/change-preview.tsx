import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ChangePreview as Preview, Failure, Proposal } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Disclosure } from '../design/disclosure.tsx';
import { Badge, Notice } from '../design/notice.tsx';
import { SelectField } from '../design/select-field.tsx';
import { FailureText } from '../failures/failure-notice.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { EffectLine, TONES } from './effect-line.tsx';
import './preview.css';

/** How long input must rest before the worker is asked, in milliseconds. */
const PAUSE = 250;

/** A form that is half filled in has no effect yet, and saving it says what is missing. */
const UNFINISHED = ['invalid', 'name-taken', 'restriction-needs-one-holder', 'not-found', 'locked'];

interface ChangePreviewProps {
  readonly proposal: Proposal | undefined;
  /** For a form: it shows only once the change bears on access. In a dialog, that would move the buttons. */
  readonly isOccasional?: boolean;
}

/** Who would gain and lose what. */
export function ChangePreview({ proposal: typed, isOccasional }: ChangePreviewProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { proposal, isResting } = useRested(typed);
  const [chosen, setChosen] = useState('');
  const at = chosen || undefined;
  const { value: outcome, isLoading } = useLive(
    async (client): Promise<{ preview?: Preview; failure?: Failure }> =>
      proposal
        ? client.console.previewChange(proposal, at).then(
            (preview) => ({ preview }),
            (error: { failure?: Failure }) => ({ failure: error.failure }),
          )
        : {},
    [proposal, at],
  );
  const preview = outcome?.preview;
  const failure = UNFINISHED.includes(outcome?.failure?.code ?? '') ? undefined : outcome?.failure;
  if (at && preview && !preview.later.includes(at)) setChosen('');
  const isUnfinished = !preview && !failure;
  if (isUnfinished && isOccasional) return null;

  const isBlind = failure?.code === 'cannot-answer-for-user';
  const isStale = isLoading || !isResting;
  const summary = (
    <>
      <strong>{t('preview.title')}</strong>
      <span className="cluster" aria-live="polite">
        {isStale ? (
          <Badge>{t('preview.working')}</Badge>
        ) : preview ? (
          <Totals preview={preview} />
        ) : isUnfinished ? (
          <Badge>{t('preview.unfinished')}</Badge>
        ) : (
          <Badge tone="warn">{t(isBlind ? 'preview.partial' : 'preview.refused')}</Badge>
        )}
      </span>
    </>
  );
  return (
    <section className="change-preview card" aria-label={t('preview.title')} aria-busy={isStale}>
      <Disclosure summary={summary}>
        {failure && (
          <Notice tone="warn">
            {isBlind ? t('preview.blind') : <FailureText failure={failure} />}
          </Notice>
        )}
        {preview && preview.later.length > 0 && (
          <SelectField
            label={t('preview.when')}
            value={chosen}
            options={[
              { value: '', text: t('preview.now') },
              ...preview.later.map((value) => ({ value, text: wording.format.datetime(value) })),
            ]}
            onChange={setChosen}
          />
        )}
        {preview && preview.partlySeen.length > 0 && (
          <Notice tone="warn">
            {t('preview.partlySeen', {
              doctypes: wording.format.list(preview.partlySeen.map((n) => wording.doctypes(n))),
            })}
          </Notice>
        )}
        {proposal &&
          preview?.effects.map((effect) => (
            <EffectLine
              key={JSON.stringify(effect.shift)}
              titles={preview.titles}
              {...{ effect, proposal, at }}
            />
          ))}
      </Disclosure>
    </section>
  );
}

function Totals({
  preview: { effects, partlySeen, later, refused },
}: {
  preview: Preview;
}): ReactNode {
  const { t } = useTranslation();
  const totals = (['gain', 'loss', 'unseen'] as const).map((kind) => {
    const alike = effects.filter(({ shift }) => (shift.direction ?? 'unseen') === kind);
    const { size: count } = new Set(alike.flatMap(({ people }) => people.map(({ user }) => user)));
    return (
      count > 0 && (
        <Badge key={kind} tone={TONES[kind]}>
          {t(`preview.${kind}`, { count })}
        </Badge>
      )
    );
  });
  return (
    <>
      {effects.length > 0 ? totals : <Badge>{t('preview.nothing')}</Badge>}
      {refused > 0 && <Badge tone="warn">{t('preview.someRefused', { count: refused })}</Badge>}
      {later.length > 0 && <Badge tone="accent">{t('preview.later')}</Badge>}
      {partlySeen.length > 0 && <Badge tone="warn">{t('preview.partial')}</Badge>}
    </>
  );
}

/** The proposal as it was when input last rested. */
function useRested(typed: Proposal | undefined): {
  proposal: Proposal | undefined;
  isResting: boolean;
} {
  const text = JSON.stringify(typed ?? null);
  const [rested, setRested] = useState<{ text: string; proposal: Proposal | null }>();
  useEffect(() => {
    const timer = setTimeout(() => setRested({ text, proposal: JSON.parse(text) }), PAUSE);
    return () => clearTimeout(timer);
  }, [text]);
  return { proposal: rested?.proposal ?? undefined, isResting: rested?.text === text };
}
