import { Link, useLocation, useParams } from '@tanstack/react-router';
import { Hand, House, Inbox, Settings } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { useWording } from '../i18n/use-wording.tsx';
import { ReportLinks } from '../reports/report-links.tsx';
import { toList } from '../routing/places.ts';
import { GUEST } from '../ways-in/paths.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { DoctypeIcon } from './doctype-icon.tsx';
import { SCREEN_PLACES } from './screens.ts';
import { useMenu } from './use-menu.ts';

export function Sidebar({
  onLeave,
  close,
}: {
  onLeave?: () => void;
  close?: ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { identity } = useWorkspace();
  const groups = useMenu() ?? [];
  const { doctype: current } = useParams({ strict: false });
  const pathname = useLocation({ select: (location) => location.pathname });
  const links = useRef<HTMLDivElement>(null);
  useEffect(() => reveal(links.current), [pathname, current, groups.length]);

  return (
    <nav className="sidebar" aria-label={t('shell.menu')}>
      <div className="brand">
        <img src="/icon.svg" alt="" width={28} height={28} />
        <span className="truncate">{identity.companyName ?? t('common.product')}</span>
        {close}
      </div>
      <div ref={links} className="sidebar-links">
        <Link to="/" onClick={onLeave}>
          <House />
          {t('shell.home')}
        </Link>
        {identity.user !== GUEST && (
          <Link to="/shared" onClick={onLeave}>
            <Inbox />
            {t('share.withMe')}
          </Link>
        )}
        {identity.user !== GUEST && (
          <Link to="/access-requests" onClick={onLeave}>
            <Hand />
            {t('requests.title')}
          </Link>
        )}
        {groups.map(({ title, doctypes, screens, reports, hasSettings }) => (
          <div key={title}>
            <p className="sidebar-module">{title}</p>
            <ul aria-label={title}>
              {doctypes.map(({ name }) => (
                <li key={name}>
                  <Link
                    {...toList(name)}
                    className={name === current ? 'active' : ''}
                    onClick={onLeave}
                  >
                    <DoctypeIcon doctype={name} />
                    <span className="truncate">{wording.doctypes(name)}</span>
                  </Link>
                </li>
              ))}
              {screens?.map((screen) => {
                const { to, Icon } = SCREEN_PLACES[screen];
                return (
                  <li key={screen}>
                    <Link to={to} onClick={onLeave}>
                      <Icon />
                      {t(`screens.${screen}.title`)}
                    </Link>
                  </li>
                );
              })}
              {reports && <ReportLinks {...{ reports, onLeave }} />}
              {hasSettings && (
                <li>
                  <Link to="/settings" onClick={onLeave}>
                    <Settings />
                    {t('shell.settings')}
                  </Link>
                </li>
              )}
            </ul>
          </div>
        ))}
      </div>
    </nav>
  );
}

/** Shows the current entry. `scrollIntoView` would also move where Tab starts from. */
function reveal(links: HTMLElement | null): void {
  const entry = links?.querySelector('.active')?.getBoundingClientRect();
  if (!links || !entry) return;
  const { top, bottom, height } = links.getBoundingClientRect();
  if (entry.top < top || entry.bottom > bottom) links.scrollTop += entry.top - top - height / 2;
}
