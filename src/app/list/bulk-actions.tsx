import { Ban, CircleCheckBig, UserRoundPen, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { NOBODY, OwnerFields } from '../form/assign-action.tsx';
import { PrintLink } from '../print/print-link.tsx';
import { ShareSelection } from '../share/share-dialog.tsx';
import { ExportAction } from '../transfer/export-action.tsx';
import { BulkAction } from './bulk-action.tsx';
import { BulkDelete } from './bulk-delete.tsx';
import { BulkEdit, editableFields } from './bulk-edit.tsx';
import type { BulkKind, ListTailoring, Selection } from './list-tailoring.ts';
import './bulk.css';

/** What the user may do to at least some documents. Each is then judged by itself. */
export function bulkActionsOf(
  doctype: DoctypeInfo,
  { Bulk, without = [] }: ListTailoring,
  writable: readonly string[],
): BulkKind[] {
  const { rights, module } = doctype;
  const canWrite = rights.includes('write');
  const isBusiness = module !== 'Setup';
  const offered: [BulkKind, boolean][] = [
    ['own', canWrite && Bulk !== undefined],
    ['submit', canWrite && rights.includes('submit')],
    ['cancel', canWrite && rights.includes('cancel')],
    ['edit', editableFields(doctype, writable).length > 0],
    ['assign', isBusiness && rights.includes('assign')],
    ['share', isBusiness && rights.includes('share')],
    ['print', rights.includes('print')],
    ['export', rights.includes('export')],
    ['delete', rights.includes('delete')],
  ];
  return offered.filter(([kind, isOn]) => isOn && !without.includes(kind)).map(([kind]) => kind);
}

interface BulkActionsProps {
  readonly selection: Selection;
  readonly actions: readonly BulkKind[];
  readonly tailoring: ListTailoring;
  readonly writable: readonly string[];
}

export function BulkActions({ selection, actions, ...props }: BulkActionsProps): ReactNode {
  const { t } = useTranslation();
  const { Bulk } = props.tailoring;
  return (
    <section className="selection-bar card cluster" aria-label={t('bulk.selection')}>
      <output>{t('bulk.selected', { count: selection.items.length })}</output>
      <div className="cluster">
        {actions.includes('own') && Bulk && <Bulk {...selection} />}
        {actions.includes('submit') && <BulkStep step="submit" selection={selection} />}
        {actions.includes('cancel') && <BulkStep step="cancel" selection={selection} />}
        {actions.includes('edit') && <BulkEdit selection={selection} writable={props.writable} />}
        {actions.includes('assign') && <BulkAssign {...selection} />}
        {actions.includes('share') && <ShareSelection {...selection} />}
        {actions.includes('print') && (
          <PrintLink doctype={selection.doctype} names={selection.items.map(({ name }) => name)} />
        )}
        {actions.includes('export') && (
          <ExportAction
            scope={{ doctype: selection.doctype, names: selection.items.map(({ name }) => name) }}
          />
        )}
        {actions.includes('delete') && <BulkDelete {...selection} />}
      </div>
      <Button
        variant="quiet"
        icon={X}
        aria-label={t('bulk.clear')}
        onClick={() => selection.onChange([])}
      />
    </section>
  );
}

function BulkStep(props: { step: 'submit' | 'cancel'; selection: Selection }): ReactNode {
  const { step } = props;
  const { t } = useTranslation();
  const { documents } = useClient();
  return (
    <BulkAction
      id={step}
      selection={props.selection}
      icon={step === 'submit' ? CircleCheckBig : Ban}
      action={t(`form.${step}.action`)}
      confirm={t(`bulk.${step}`)}
      isDangerous={step === 'cancel'}
      initial={{}}
      each={async (ref) => documents[step]((await documents.open(ref)).doc)}
    >
      {() => <p className="muted">{t(`bulk.${step}Text`)}</p>}
    </BulkAction>
  );
}

function BulkAssign(selection: Selection): ReactNode {
  const { t } = useTranslation();
  const { documents } = useClient();
  return (
    <BulkAction
      id="assign"
      selection={selection}
      icon={UserRoundPen}
      action={t('assign.action')}
      initial={NOBODY}
      isReady={({ owner, ownerTeam }) => Boolean(owner || ownerTeam)}
      each={(ref, { owner, ownerTeam }) =>
        documents.assign(ref, { owner: owner || undefined, ownerTeam: ownerTeam || undefined })
      }
    >
      {(owners, change) => (
        <>
          <p className="muted">{t('assign.manyText')}</p>
          <OwnerFields owners={owners} onChange={change} />
        </>
      )}
    </BulkAction>
  );
}
