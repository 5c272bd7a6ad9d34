import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Client, Failure, Ref, Right } from '../../client/index.ts';
import { CheckField, ChoiceField } from '../design/field.tsx';
import { DatetimeField } from '../fields/datetime-field.tsx';
import { LinkField } from '../fields/link-field.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { SHARED_RIGHTS } from './share-words.ts';
import './share.css';

const HOLDERS = ['user', 'team', 'everyone'] as const;

export interface Offer {
  readonly to: (typeof HOLDERS)[number];
  readonly holder: string;
  readonly rights: readonly Right[];
  readonly expiresAt: string;
  readonly notifyByEmail: boolean;
}

export const BLANK_OFFER: Offer = {
  to: 'user',
  holder: '',
  rights: [],
  expiresAt: '',
  notifyByEmail: true,
};

/** Any share gives read, and submit gives write. */
function isImplied({ rights }: Offer, right: Right): boolean {
  return right === 'read' || (right === 'write' && rights.includes('submit'));
}

function isGiven(offer: Offer, right: Right): boolean {
  return isImplied(offer, right) || offer.rights.includes(right);
}

export function share(client: Client, { doctype, name }: Ref, offer: Offer): Promise<Ref> {
  const { to, holder } = offer;
  const recipients = {
    user: holder,
    team: { team: holder },
    everyone: { everyone: true },
  } as const;
  return client.shareDocument(doctype, name, recipients[to], {
    ...Object.fromEntries(SHARED_RIGHTS.map((right) => [right, isGiven(offer, right)])),
    expiresAt: offer.expiresAt || undefined,
    notifyByEmail: offer.notifyByEmail && to !== 'everyone',
  });
}

/** The field of the offer that a refusal is about, if it is about one. */
export function fieldOf(failure: Failure | undefined): keyof Offer | undefined {
  if (failure?.code === 'share-outlasts-own') return 'expiresAt';
  const isHolder =
    failure?.code === 'share-needs-one-holder' || failure?.code === 'share-with-self';
  return isHolder ? 'holder' : undefined;
}

interface ShareFieldsProps {
  readonly offer: Offer;
  /** The rights that the user has to give. */
  readonly held: readonly Right[];
  readonly failure: Failure | undefined;
  readonly onChange: (changes: Partial<Offer>) => void;
}

export function ShareFields({ offer, held, failure, onChange }: ShareFieldsProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { to, rights } = offer;
  const errorOf = (field: keyof Offer) =>
    failure && fieldOf(failure) === field ? wording.failure(failure) : undefined;
  return (
    <>
      <ChoiceField
        label={t('share.with')}
        value={to}
        choices={HOLDERS.map((value) => ({ value, text: t(`share.${value}`) }))}
        onChange={(next) => onChange({ to: next, holder: '' })}
      />
      {to !== 'everyone' && (
        <LinkField
          key={to}
          label={t(`share.${to}Field`)}
          target={to === 'user' ? 'User' : 'Team'}
          from={{ doctype: 'DocShare', path: to }}
          value={offer.holder}
          error={errorOf('holder')}
          onChange={(holder) => onChange({ holder })}
        />
      )}
      <fieldset>
        <legend className="field-label">{t('share.rights')}</legend>
        <div className="share-rights">
          {SHARED_RIGHTS.filter((right) => held.includes(right)).map((right) => (
            <CheckField
              key={right}
              label={t(`rights.${right}`)}
              isChecked={isGiven(offer, right)}
              isDisabled={isImplied(offer, right)}
              onChange={(isOn) =>
                onChange({
                  rights: isOn ? [...rights, right] : rights.filter((each) => each !== right),
                })
              }
            />
          ))}
        </div>
      </fieldset>
      <DatetimeField
        label={t('share.expires')}
        description={t('share.expiresText')}
        value={offer.expiresAt}
        error={errorOf('expiresAt')}
        onChange={(expiresAt) => onChange({ expiresAt })}
      />
      {to !== 'everyone' && (
        <CheckField
          label={t('share.notify')}
          isChecked={offer.notifyByEmail}
          onChange={(notifyByEmail) => onChange({ notifyByEmail })}
        />
      )}
    </>
  );
}
