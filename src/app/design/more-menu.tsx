import { Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import './button.css';
import './overlay.css';

export interface MoreAction {
  readonly text: string;
  readonly Icon: LucideIcon;
  readonly isDangerous?: boolean;
  readonly onAction: () => unknown;
}

/** A screen's occasional actions, behind one button. With none to offer there is no button. */
export function MoreMenu({ actions }: { actions: readonly (MoreAction | false)[] }): ReactNode {
  const label = useTranslation().t('shell.more');
  const offered = actions.filter((action) => action !== false);
  if (offered.length === 0) return null;
  return (
    <MenuTrigger>
      <Button className="button plain icon-only" aria-label={label}>
        <Ellipsis />
      </Button>
      <Popover className="popover" placement="bottom end">
        <Menu className="options">
          {offered.map(({ text, Icon, isDangerous, onAction }) => (
            <MenuItem
              key={text}
              className={isDangerous ? 'option dangerous' : 'option'}
              textValue={text}
              onAction={onAction}
            >
              <Icon />
              {text}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
