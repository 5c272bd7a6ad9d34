import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import './page.css';

/** Names the tab while the screen is shown. Locking unmounts it, which takes the name away. */
export function useTitle(title: string): void {
  const { t } = useTranslation();
  useEffect(() => {
    document.title = t('common.tabTitle', { title });
    return () => void (document.title = t('common.product'));
  }, [t, title]);
}

interface PageProps {
  readonly title: string;
  /** The way back, above the title. */
  readonly trail?: ReactNode;
  readonly badges?: ReactNode;
  readonly actions?: ReactNode;
  /** A form is narrower, and keeps its actions in view. */
  readonly isForm?: boolean;
  readonly children: ReactNode;
}

export function Page({ title, trail, badges, actions, isForm, children }: PageProps): ReactNode {
  useTitle(title);
  return (
    <div className={isForm ? 'page form-page' : 'page'}>
      <div className="page-head">
        <div className="page-title">
          {trail && <div className="page-trail muted small">{trail}</div>}
          <div className="cluster">
            <h1>{title}</h1>
            {badges}
          </div>
        </div>
        <div className="page-actions cluster">{actions}</div>
      </div>
      <div className="stack">{children}</div>
    </div>
  );
}
