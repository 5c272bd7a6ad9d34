import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import './button.css';

interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'primary' | 'plain' | 'quiet' | 'danger';
  readonly icon?: LucideIcon;
  /** Ignores presses but, unlike `disabled`, keeps the focus. */
  readonly isBusy?: boolean;
}

/** A native button, so that the screens before sign-in need no component library. */
export function Button(props: ButtonProps): ReactNode {
  const { variant = 'plain', icon: Icon, isBusy, children, onClick, ...rest } = props;
  return (
    <button
      type="button"
      className={`button ${variant}${children ? '' : ' icon-only'}`}
      title={rest['aria-label']}
      aria-disabled={isBusy || undefined}
      onClick={isBusy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {isBusy ? <LoaderCircle className="spinning" /> : Icon && <Icon />}
      {children}
    </button>
  );
}
