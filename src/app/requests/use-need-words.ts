import { useTranslation } from 'react-i18next';
import type { Need } from '../../client/index.ts';
import { useWording } from '../i18n/use-wording.tsx';

/** What is asked for, as a heading: "Write: Customer Bellweather Bakery". */
export function useNeedWords(): (need: Need, title?: string) => string {
  const { t } = useTranslation();
  const wording = useWording();
  return ({ right = 'read', docType = '', docName, field, screen, permission }, title) => {
    if (screen) return t('requests.need.screen', { screen: t(`screens.${screen}.title`) });
    if (permission) return t('requests.need.permission', { permission });
    const name = title ?? docName;
    const subject = name ? `${wording.doctype(docType)} ${name}` : wording.doctypes(docType);
    const words = { right: t(`rights.${right}`), subject };
    return field
      ? t('requests.need.field', { ...words, field: wording.path(docType, field) })
      : t('requests.need.right', words);
  };
}
