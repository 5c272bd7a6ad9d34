import { useCallback, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useWording } from './use-wording.tsx';

const TICK_MS = 30_000;

export function useNow(): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  return now;
}

/** Words a time as "3 minutes ago", and keeps that true. */
export function useAgo(): (iso: string) => string {
  const { t } = useTranslation();
  const { format } = useWording();
  const now = useNow();
  return useCallback((iso) => format.ago(iso, now) ?? t('common.justNow'), [format, now, t]);
}
