import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useLive } from '../../react/index.ts';
import { Notice } from '../design/notice.tsx';
import { QrCode } from '../design/qr-code.tsx';
import './tablet-code.css';

/** The app's address for a tablet's camera. The server's own machine may know it by another. */
export function TabletCode(): ReactNode {
  const { t } = useTranslation();
  const { value: info } = useLive(({ authService }) => authService.getServerInfo(), []);
  const address =
    location.protocol === 'https:' ? location.origin : (info?.origin ?? location.origin);
  return (
    <section className="card padded tablet-code">
      <QrCode text={address} title={t('tablet.code', { address })} />
      <div className="stack">
        <div>
          <h2>{t('tablet.title')}</h2>
          <p className="muted small">{t('tablet.text')}</p>
        </div>
        <code>{address}</code>
        {!address.startsWith('https:') && <Notice tone="warn">{t('tablet.notSecure')}</Notice>}
      </div>
    </section>
  );
}
