import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { CodeRequest } from '../../client/index.ts';
import { Dialog } from '../design/dialog.tsx';
import { CodeForm } from '../entry/code-form.tsx';

export function CodeDialog({
  request,
  onClose,
}: {
  request: CodeRequest;
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation();
  return (
    <Dialog title={t(`entry.step.${request.step.kind}`)} onClose={onClose}>
      <CodeForm step={request.step} onCode={(code) => request.answer(code).then(onClose)} />
    </Dialog>
  );
}
