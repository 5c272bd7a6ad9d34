import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Failure } from '../../client/index.ts';
import { Notice } from '../design/notice.tsx';
import { FailureNotice } from './failure-notice.tsx';

/** Why a question has no answer. A device that holds too little is not at fault. */
export function Unanswered({ failure }: { failure: Failure | undefined }): ReactNode {
  const { t } = useTranslation();
  if (failure?.code !== 'cannot-answer-for-user') return <FailureNotice failure={failure} />;
  return <Notice tone="warn">{t('inspector.partial')}</Notice>;
}
