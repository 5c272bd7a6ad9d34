import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useLive } from '../../react/index.ts';
import { Notice } from '../design/notice.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { ChangePreview } from '../preview/change-preview.tsx';

/** Removing the last restriction on a type gives more access, where one might expect less. */
export function OpeningWarning({ names }: { names: readonly string[] }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { value = [] } = useLive((client) => client.console.openedByRemoving(names), [names]);
  return (
    <>
      {value.length > 0 && (
        <Notice tone="warn">
          {value.map(({ holder, allow, doctypes }, index) => (
            <p key={index}>
              {t('restrictions.opens', {
                holder,
                allow: wording.doctype(allow),
                doctypes: wording.format.list(doctypes.map((each) => wording.doctypes(each))),
              })}
            </p>
          ))}
        </Notice>
      )}
      <ChangePreview proposal={{ doctype: 'UserPermission', remove: names }} />
    </>
  );
}
