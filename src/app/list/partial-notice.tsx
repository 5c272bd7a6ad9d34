import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Notice } from '../design/notice.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';

/** Shown where a full device's figures, or its checks, leave out a doctype's older documents. */
export function PartialNotice(props: { doctype: string; about: 'totals' | 'import' }): ReactNode {
  const { t } = useTranslation();
  const isPartial = useWorkspace().doctypes.get(props.doctype)?.isPartial;
  return isPartial && <Notice tone="warn">{t(`list.partial.${props.about}`)}</Notice>;
}
