import { type ReactNode, createContext, use, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import type { Doctype } from '../../client/index.ts';
import { Wording } from './wording.ts';

const WordingContext = createContext<Wording | undefined>(undefined);

const NONE: ReadonlyMap<string, Doctype> = new Map();

interface WordingProviderProps {
  /** Unknown until a vault is open. */
  readonly doctypes?: ReadonlyMap<string, Doctype>;
  readonly timeZone?: string;
  readonly children: ReactNode;
}

export function WordingProvider({
  doctypes = NONE,
  timeZone,
  children,
}: WordingProviderProps): ReactNode {
  const { t, i18n } = useTranslation();
  const { language } = i18n;
  const wording = useMemo(
    () => new Wording(t, language, doctypes, timeZone),
    [t, language, doctypes, timeZone],
  );
  return <WordingContext value={wording}>{children}</WordingContext>;
}

export function useWording(): Wording {
  const wording = use(WordingContext);
  if (!wording) throw new Error('useWording needs a <WordingProvider> above it.');
  return wording;
}
