import { ListFilter } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { TrailEntry, TrailFilter } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { InputField } from '../design/field.tsx';
import { SelectField } from '../design/select-field.tsx';
import { LinkField } from '../fields/link-field.tsx';
import { trail } from '../i18n/en/trail.ts';
import type { Formats } from '../i18n/formats.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { instantOf } from '../i18n/wall-clock.ts';
import { SearchBox } from '../list/search-box.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';

/** As the controls hold it: empty for any, and days in the user's time zone. */
export interface Chosen extends Record<'search' | 'user' | 'doctype' | 'from' | 'to', string> {
  readonly kind: TrailEntry['kind'] | '';
}

export const NOTHING_CHOSEN: Chosen = {
  search: '',
  kind: '',
  user: '',
  doctype: '',
  from: '',
  to: '',
};

const KINDS = Object.keys(trail.kinds) as TrailEntry['kind'][];
const SEARCH_LENGTH = 200;
/** While a year is being typed, the input holds such days as 0020-03-04. */
const WHOLE_DAY = /^[12]\d{3}-/;

export function filterOf(
  { search, kind, user, doctype, from, to }: Chosen,
  format: Formats,
): TrailFilter {
  const startOf = (day: string, later = 0): string | undefined => {
    if (!WHOLE_DAY.test(day)) return undefined;
    const date = new Date(Date.parse(day) + later * 86_400_000).toISOString().slice(0, 10);
    return instantOf(`${date}T00:00`, format.timeZone);
  };
  return {
    search: search.trim().slice(0, SEARCH_LENGTH).toWellFormed() || undefined,
    kind: kind || undefined,
    user: user || undefined,
    doctype: doctype || undefined,
    from: startOf(from),
    until: startOf(to, 1),
  };
}

interface TrailFiltersProps {
  readonly chosen: Chosen;
  readonly onChange: (chosen: Chosen) => void;
}

export function TrailFilters({ chosen, onChange }: TrailFiltersProps): ReactNode {
  const { t, i18n } = useTranslation();
  const wording = useWording();
  const { doctypes } = useWorkspace();
  const [isOpen, setOpen] = useState(false);
  const choose = (more: Partial<Chosen>): void => onChange({ ...chosen, ...more });
  const any = { value: '', text: t('trail.any') } as const;
  const types = [...doctypes.values()]
    .filter(({ isChild }) => !isChild)
    .map(({ name }) => ({ value: name, text: wording.doctype(name) }))
    .toSorted((a, b) => a.text.localeCompare(b.text, i18n.language));
  return (
    <>
      <div className="trail-bar">
        <SearchBox
          label={t('trail.search')}
          value={chosen.search}
          onChange={(search) => choose({ search })}
        />
        <span className="trail-toggle">
          <Button
            icon={ListFilter}
            aria-label={t('trail.filters')}
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          />
        </span>
        {Object.values(chosen).some(Boolean) && (
          <Button variant="quiet" onClick={() => onChange(NOTHING_CHOSEN)}>
            {t('trail.clear')}
          </Button>
        )}
      </div>
      <div className="trail-filters" data-open={isOpen || undefined}>
        <SelectField
          label={t('trail.kind')}
          value={chosen.kind}
          options={[any, ...KINDS.map((value) => ({ value, text: t(`trail.kinds.${value}`) }))]}
          onChange={(kind) => choose({ kind })}
        />
        <LinkField
          label={t('trail.user')}
          target="User"
          value={chosen.user}
          onChange={(user) => choose({ user })}
        />
        <SelectField
          label={t('trail.doctype')}
          value={chosen.doctype}
          options={[any, ...types]}
          onChange={(doctype) => choose({ doctype })}
        />
        {(['from', 'to'] as const).map((end) => (
          <InputField
            key={end}
            type="date"
            label={t(`trail.${end}`)}
            value={chosen[end]}
            onChange={(event) => choose({ [end]: event.target.value })}
          />
        ))}
      </div>
    </>
  );
}
