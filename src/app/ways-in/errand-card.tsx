import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Failure } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { EntryCard } from '../entry/entry-card.tsx';
import { StartingScreen } from '../entry/fault-screens.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { failureOf } from '../failures/use-attempt.ts';

export interface Leaving {
  readonly onDone: () => void;
}

interface ErrandCardProps extends Leaving {
  readonly title: string;
  readonly text?: string;
  readonly children: ReactNode;
}

export function ErrandCard({ onDone, ...card }: ErrandCardProps): ReactNode {
  const { t } = useTranslation();
  const back = (
    <Button variant="quiet" onClick={onDone}>
      {t('waysIn.back')}
    </Button>
  );
  return <EntryCard {...card} below={back} />;
}

interface AskedProps<Value> extends Leaving {
  readonly ask: () => Promise<Value>;
  readonly children: (answer: Value) => ReactNode;
}

/** Asks the server exactly once, since a provider's answer can be used only once. */
export function Asked<Value>({ ask, children, onDone }: AskedProps<Value>): ReactNode {
  const { t } = useTranslation();
  const [outcome, setOutcome] = useState<{ answer: Value } | { failure: Failure }>();
  const asking = useRef<Promise<void>>(undefined);
  const start = useEffectEvent(() =>
    ask().then(
      (answer) => setOutcome({ answer }),
      (error: unknown) => setOutcome({ failure: failureOf(error) }),
    ),
  );
  useEffect(() => void (asking.current ??= start()), []);
  if (!outcome) return <StartingScreen />;
  if ('answer' in outcome) return children(outcome.answer);
  return (
    <ErrandCard title={t('waysIn.cannot')} onDone={onDone}>
      <FailureNotice failure={outcome.failure} />
    </ErrandCard>
  );
}
