import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient } from '../../react/index.ts';
import { BulkAction } from './bulk-action.tsx';
import type { Selection } from './list-tailoring.ts';

export function BulkDelete(props: Selection & { children?: ReactNode }): ReactNode {
  const { t } = useTranslation();
  const { documents } = useClient();
  return (
    <BulkAction
      id="delete"
      selection={props}
      icon={Trash2}
      action={t('form.delete.action')}
      isDangerous
      initial={{}}
      each={async (ref) => documents.delete((await documents.open(ref)).doc)}
    >
      {() => (
        <>
          <p className="muted">{t('bulk.deleteText')}</p>
          {props.children}
        </>
      )}
    </BulkAction>
  );
}
