import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Arrival, RevocationScope } from '../../client/index.ts';
import { Badge } from '../design/notice.tsx';
import { useAgo } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { PagedEntries } from '../list/paged-entries.tsx';
import { toDocument } from '../routing/places.ts';

const TONES = { unsent: 'neutral', awaited: 'warn', expired: 'neutral', arrived: 'good' } as const;

/** Each user on each device that a revocation concerns, and how it stands there. */
export function ArrivalList({ scope }: { scope: RevocationScope }): ReactNode {
  const { t } = useTranslation();
  return (
    <PagedEntries
      ask={(client, slice) => client.console.arrivals(scope, slice)}
      empty={t('devices.arrival.none')}
    >
      {(arrival) => (
        <ArrivalEntry key={arrival.enrolment} arrival={arrival} isOnDevice={!!scope.device} />
      )}
    </PagedEntries>
  );
}

function ArrivalEntry({
  arrival,
  isOnDevice,
}: {
  arrival: Arrival;
  isOnDevice: boolean;
}): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { format } = wording;
  const ago = useAgo();
  const {
    device,
    label,
    userTitle: user,
    state,
    arrivedAt = '',
    allowanceEndsAt,
    lastContact = '',
  } = arrival;
  const causes = arrival.causes.map(({ cause, role, team }) =>
    t(`devices.causes.${cause}`, { name: role ? wording.role(role) : team }),
  );
  const until = allowanceEndsAt && format.datetime(allowanceEndsAt);
  const outlook = {
    unsent: () => t('devices.arrival.unsentText'),
    awaited: () =>
      arrival.isInContact
        ? t('devices.arrival.onUnlock', { until, user })
        : t('devices.arrival.away', { until, when: ago(lastContact) }),
    expired: () => t('devices.arrival.expiredText'),
    arrived: () => t('devices.arrival.arrivedText', { when: ago(arrivedAt) }),
  }[state]();
  const text = (
    <>
      <strong>{isOnDevice ? user : t('common.pair', { first: label, second: user })}</strong>
      <span className="muted small">{[...new Set(causes)].join(' · ')}</span>
      <span className="small">{outlook}</span>
    </>
  );
  return (
    <li>
      {isOnDevice ? (
        <div>{text}</div>
      ) : (
        <Link {...toDocument({ doctype: 'Device', name: device })}>{text}</Link>
      )}
      <Badge tone={TONES[state]}>{t(`devices.arrival.${state}`)}</Badge>
    </li>
  );
}
