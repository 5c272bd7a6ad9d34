import { useNavigate, useRouter } from '@tanstack/react-router';
import { Lock, LogOut, Menu as MenuIcon, UserCog, Users, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import {
  Button as AriaButton,
  Dialog,
  Menu,
  MenuItem,
  MenuTrigger,
  Modal,
  ModalOverlay,
  Popover,
} from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { useClient } from '../../react/index.ts';
import { Announcer } from '../activity/announcer.ts';
import { Button } from '../design/button.tsx';
import { Avatar, Person } from '../design/person.tsx';
import { useToast } from '../design/toast.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { RouteGuard } from '../routing/route-guard.tsx';
import { SessionNotices } from '../security/session-notices.tsx';
import { SyncBadge } from '../sync/sync-badge.tsx';
import { GUEST } from '../ways-in/paths.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { NewShortcut } from './new-shortcut.ts';
import { Palette } from './palette.tsx';
import { Sidebar } from './sidebar.tsx';
import '../design/overlay.css';
import './shell.css';

export function Shell(): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  const router = useRouter();
  const toast = useToast();
  // "Saved" must not seem to be about the next screen.
  useEffect(() => router.subscribe('onBeforeNavigate', () => toast(undefined)), [router, toast]);
  return (
    <div className="shell">
      <a className="skip-link button primary" href="#content">
        {t('shell.skip')}
      </a>
      <NewShortcut />
      <Announcer />
      <Sidebar />
      <header className="header">
        <Drawer />
        <Palette />
        <SyncBadge />
        <Button variant="quiet" icon={Lock} onClick={() => attempt.run(() => authService.lock())}>
          <span className="lock-label">{t('shell.lock')}</span>
        </Button>
        <UserMenu
          onSwitch={() => attempt.run(() => authService.switchUser())}
          onSignOut={() => attempt.run(() => authService.logout())}
        />
      </header>
      <main id="content" tabIndex={-1}>
        <FailureNotice failure={attempt.failure} />
        <SessionNotices />
        <RouteGuard />
      </main>
    </div>
  );
}

function Drawer(): ReactNode {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <div className="drawer-button">
      <Button
        variant="quiet"
        icon={MenuIcon}
        aria-label={t('shell.openMenu')}
        onClick={() => setOpen(true)}
      />
      <ModalOverlay className="scrim" isOpen={isOpen} isDismissable onOpenChange={setOpen}>
        <Modal className="drawer">
          <Dialog className="dialog" aria-label={t('shell.menu')}>
            <Sidebar
              onLeave={close}
              close={
                <Button variant="quiet" icon={X} aria-label={t('common.close')} onClick={close} />
              }
            />
          </Dialog>
        </Modal>
      </ModalOverlay>
    </div>
  );
}

function UserMenu({
  onSwitch,
  onSignOut,
}: Record<'onSwitch' | 'onSignOut', () => void>): ReactNode {
  const { t } = useTranslation();
  const { fullName, user } = useWorkspace().identity;
  const navigate = useNavigate();
  if (user === GUEST) return <Button onClick={onSignOut}>{t('entry.signIn')}</Button>;
  return (
    <MenuTrigger>
      <AriaButton
        className="button quiet icon-only"
        aria-label={t('shell.account', { name: fullName })}
      >
        <Avatar name={fullName} />
      </AriaButton>
      <Popover className="popover user-menu" placement="bottom end">
        <Person name={fullName} detail={user} />
        <Menu className="options">
          <MenuItem className="option" onAction={() => void navigate({ to: '/user-settings' })}>
            <UserCog />
            {t('shell.mySettings')}
          </MenuItem>
          <MenuItem className="option" onAction={onSwitch}>
            <Users />
            {t('entry.switchUser')}
          </MenuItem>
          <MenuItem className="option" onAction={onSignOut}>
            <LogOut />
            {t('entry.signOut')}
          </MenuItem>
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
