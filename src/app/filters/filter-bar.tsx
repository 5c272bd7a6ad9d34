import { ListFilter, X } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Doctype, Filter, Titles } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { FilterDialog } from './filter-dialog.tsx';
import { type FilterField, conditionText, filterFields, phraseOf } from './filter-fields.ts';
import './filter-bar.css';

interface FilterBarProps {
  readonly doctype: Doctype;
  readonly filters: readonly Filter[];
  readonly onChange: (filters: readonly Filter[]) => void;
}

/** A button that adds a filter on any field that the user may read, and a chip for each filter. */
export function FilterBar({ doctype, filters, onChange }: FilterBarProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const [edited, setEdited] = useState<number>();
  const addButton = useRef<HTMLButtonElement>(null);
  const { value: open } = useLive(
    (client) => client.console.openFields(doctype.name),
    [doctype.name],
  );
  const fields = filterFields(doctype, open?.readable ?? [], t, wording);
  const titles = useTitles(fields, filters);

  const textOf = (filter: Filter): string => {
    const { path, condition, values } = phraseOf(filter);
    const { field, choices, text } = fields.find((each) => each.path === path) ?? {};
    const shown = values.map(
      (value) =>
        choices?.find((choice) => choice.value === value)?.text ??
        wording.value(field, value, { titles }),
    );
    return [
      text ?? wording.path(doctype.name, path),
      conditionText(t, field, condition),
      condition === 'between' ? wording.format.list(shown) : shown.join(', '),
    ]
      .join(' ')
      .trim();
  };
  // The button that was pressed is about to go.
  const keepOnly = (kept: readonly Filter[]): void => {
    addButton.current?.focus();
    onChange(kept);
  };

  return (
    <div className="filter-bar cluster">
      <Button ref={addButton} icon={ListFilter} onClick={() => setEdited(filters.length)}>
        {t('filters.filter')}
      </Button>
      {filters.map((filter, index) => (
        <span key={index} className="filter-chip">
          <button type="button" className="truncate" onClick={() => setEdited(index)}>
            {textOf(filter)}
          </button>
          <Button
            variant="quiet"
            icon={X}
            aria-label={t('filters.remove', { filter: textOf(filter) })}
            onClick={() => keepOnly(filters.toSpliced(index, 1))}
          />
        </span>
      ))}
      {filters.length > 1 && (
        <Button variant="quiet" onClick={() => keepOnly([])}>
          {t('filters.clear')}
        </Button>
      )}
      {open && edited !== undefined && (
        <FilterDialog
          doctype={doctype.name}
          fields={fields}
          filter={filters[edited]}
          onApply={(filter) => onChange(filters.toSpliced(edited, 1, filter))}
          onClose={() => setEdited(undefined)}
        />
      )}
    </div>
  );
}

function useTitles(fields: readonly FilterField[], filters: readonly Filter[]): Titles | undefined {
  const links = filters.map(phraseOf).flatMap(({ path, values }) => {
    const { fieldtype, target = '' } = fields.find((each) => each.path === path)?.field ?? {};
    return fieldtype === 'Link'
      ? values.map((name) => ({ doctype: target, name: String(name) }))
      : [];
  });
  return useLive((client) => client.console.titles(links), [links]).value;
}
