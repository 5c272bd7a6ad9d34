import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { QrCode } from '../design/qr-code.tsx';
import './app-set-up.css';

interface AppSetUpProps {
  readonly secret: string;
  readonly uri: string;
  readonly recoveryCodes: readonly string[];
}

export default function AppSetUp({ secret, uri, recoveryCodes }: AppSetUpProps): ReactNode {
  const { t } = useTranslation();
  const file = `data:text/plain,${encodeURIComponent(`${recoveryCodes.join('\n')}\n`)}`;
  return (
    <ol className="app-set-up stack">
      <li>
        <p>{t('entry.scan')}</p>
        <QrCode text={uri} title={t('entry.qr')} />
        <p className="muted small">{t('entry.orType')}</p>
        <a href={uri}>
          <code>{secret.replaceAll(/(.{4})(?!$)/g, '$1 ')}</code>
        </a>
      </li>
      <li>
        <p>{t('entry.keepCodes')}</p>
        <ul className="recovery-codes" aria-label={t('entry.recoveryCodes')}>
          {recoveryCodes.map((code) => (
            <li key={code}>
              <code>{code}</code>
            </li>
          ))}
        </ul>
        <a className="button plain" href={file} download="keyward-recovery-codes.txt">
          <Download />
          {t('entry.download')}
        </a>
      </li>
    </ol>
  );
}
