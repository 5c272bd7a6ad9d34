import i18next from 'i18next';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { SheetOptions } from '../../client/index.ts';
import { isSpoken } from '../../words/voice.ts';
import { CheckField, ChoiceField } from '../design/field.tsx';
import './print.css';

const LANGUAGES = Object.entries({ en: 'English', fr: 'Français' }).map(([value, name]) => ({
  value,
  text: <span lang={value}>{name}</span>,
}));

/** The browser's own variant of a language, such as en-GB, decides how dates and numbers look. */
function localeOf(language: string): string {
  const spoken = [...navigator.languages, language].filter(isSpoken);
  return spoken.find((tag) => tag.startsWith(language)) ?? 'en';
}

export function firstChoices(): SheetOptions {
  return { locale: localeOf(i18next.resolvedLanguage ?? 'en'), withConfidential: false };
}

interface SheetChoicesProps {
  readonly value: SheetOptions;
  readonly hasConfidential: boolean;
  readonly onChange: (value: SheetOptions) => void;
}

export function SheetChoices({ value, hasConfidential, onChange }: SheetChoicesProps): ReactNode {
  const { t } = useTranslation();
  return (
    <div className="sheet-choices">
      <ChoiceField
        label={t('print.language')}
        value={value.locale.slice(0, 2)}
        choices={LANGUAGES}
        onChange={(language) => onChange({ ...value, locale: localeOf(language) })}
      />
      {hasConfidential && (
        <CheckField
          label={t('print.confidential')}
          isChecked={value.withConfidential}
          onChange={(withConfidential) => onChange({ ...value, withConfidential })}
        />
      )}
    </div>
  );
}
