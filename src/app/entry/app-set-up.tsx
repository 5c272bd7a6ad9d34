import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { encode } from 'uqr';
import './app-set-up.css';

interface AppSetUpProps {
  readonly secret: string;
  readonly uri: string;
  readonly recoveryCodes: readonly string[];
}

export default function AppSetUp({ secret, uri, recoveryCodes }: AppSetUpProps): ReactNode {
  const { t } = useTranslation();
  const { size, data } = encode(uri, { border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  const file = `data:text/plain,${encodeURIComponent(`${recoveryCodes.join('\n')}\n`)}`;
  return (
    <ol className="app-set-up stack">
      <li>
        <p>{t('entry.scan')}</p>
        <svg className="qr" viewBox={`0 0 ${size} ${size}`}>
          <title>{t('entry.qr')}</title>
          <path d={squares.join('')} />
        </svg>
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
