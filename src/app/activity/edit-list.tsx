import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { FieldEdit, Titles } from '../../client/index.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { editLine } from './edit-lines.ts';
import './activity.css';

interface EditListProps {
  readonly doctype: string;
  readonly edits: readonly FieldEdit[];
  readonly titles: Titles;
}

/** Field by field, before and after. */
export function EditList({ doctype, edits, titles }: EditListProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  if (edits.length === 0) return null;
  return (
    <dl className="edit-list">
      {edits.map((edit, index) => {
        const { place, note, before, after } = editLine({ t, wording, titles }, doctype, edit);
        return (
          <div key={index}>
            <dt className="muted">{place}</dt>
            <dd>
              {note && <span className="muted">{note} </span>}
              {before && (
                <>
                  <span className="visually-hidden">{t('activity.was')} </span>
                  <del>{before}</del>
                </>
              )}
              {before && !note && (
                <>
                  <ArrowRight />
                  <span className="visually-hidden"> {t('activity.now')} </span>
                </>
              )}
              {after ? <ins>{after}</ins> : !note && <i className="muted">{t('common.empty')}</i>}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
