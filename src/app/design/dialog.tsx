import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { Button } from './button.tsx';
import './overlay.css';

interface DialogProps {
  readonly title: string;
  readonly kind?: 'dialog' | 'alertdialog';
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, kind, onClose, children }: DialogProps): ReactNode {
  const { t } = useTranslation();
  return (
    <ModalOverlay className="scrim" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="modal card">
        <AriaDialog className="dialog stack padded" role={kind}>
          <div className="dialog-title">
            <Heading slot="title">{title}</Heading>
            <Button variant="quiet" icon={X} aria-label={t('common.close')} onClick={onClose} />
          </div>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

/** The foot of a dialog: the way out that changes nothing, then its action. */
export function DialogActions(props: Pick<DialogProps, 'onClose' | 'children'>): ReactNode {
  const { t } = useTranslation();
  return (
    <div className="dialog-actions">
      <Button variant="quiet" onClick={props.onClose}>
        {t('form.keep')}
      </Button>
      {props.children}
    </div>
  );
}
