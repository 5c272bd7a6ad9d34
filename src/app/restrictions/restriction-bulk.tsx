import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Values } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { SelectField } from '../design/select-field.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { BulkAction } from '../list/bulk-action.tsx';
import { BulkDelete } from '../list/bulk-delete.tsx';
import type { Selection } from '../list/list-tailoring.ts';
import { useUpdate } from '../list/use-update.ts';
import { BulkPreview } from '../preview/bulk-preview.tsx';
import { OpeningWarning } from './opening-warning.tsx';
import { ForValueField } from './restriction-fields.tsx';
import { OPTIONS } from './restriction-words.ts';

/** By fieldname; what is empty or absent stays as it is. */
type Changes = Readonly<Partial<Record<'forValue' | (typeof OPTIONS)[number], string>>>;

export function RestrictionBulk(selection: Selection): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { documents } = useClient();
  const update = useUpdate();
  const { doctype } = selection;
  const names = selection.items.map(({ name }) => name);
  const { value: types = [] } = useLive(async () => {
    const rows = await Promise.all(names.map((name) => documents.open({ doctype, name })));
    return [...new Set(rows.map(({ doc }) => String(doc.allow)))];
  }, [names]);
  const allow = types.length === 1 ? types[0] : undefined;

  function valuesOf(changes: Changes): Values {
    const flags = OPTIONS.filter((option) => changes[option]);
    return {
      ...Object.fromEntries(flags.map((option) => [option, changes[option] === 'yes'])),
      ...(allow && changes.forValue && { forValue: changes.forValue }),
    };
  }

  const answers = [
    { value: '', text: t('bulk.unchanged') },
    { value: 'yes', text: t('common.yes') },
    { value: 'no', text: t('common.no') },
  ];
  return (
    <>
      <BulkAction<Changes>
        id="edit"
        selection={selection}
        icon={Pencil}
        action={t('bulk.edit')}
        initial={{}}
        each={(ref, changes) => update(ref, () => valuesOf(changes))}
      >
        {(changes, change) => (
          <>
            {allow && (
              <ForValueField
                allow={allow}
                label={wording.path(doctype, 'forValue')}
                description={t('restrictions.keepValue')}
                value={changes.forValue ?? ''}
                onChange={(forValue) => change({ forValue })}
              />
            )}
            <div className="field-grid">
              {OPTIONS.map((option) => (
                <SelectField
                  key={option}
                  label={wording.path(doctype, option)}
                  value={changes[option] ?? ''}
                  options={answers}
                  onChange={(answer) => change({ [option]: answer })}
                />
              ))}
            </div>
            <BulkPreview selection={selection} input={changes} valuesOf={() => valuesOf(changes)} />
          </>
        )}
      </BulkAction>
      <BulkDelete {...selection}>
        <OpeningWarning names={names} />
      </BulkDelete>
    </>
  );
}
