import { CircleAlert, Info, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import './notice.css';

export type Tone = 'neutral' | 'accent' | 'good' | 'warn' | 'bad';

export function Notice({
  tone = 'accent',
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={`notice tone-${tone}`} role={tone === 'bad' ? 'alert' : undefined}>
      {tone === 'bad' || tone === 'warn' ? <CircleAlert /> : <Info />}
      <div>{children}</div>
    </div>
  );
}

export function Badge({
  tone = 'neutral',
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

interface EmptyStateProps {
  readonly icon: LucideIcon;
  readonly title: string;
  /** `h1` when it is all that the screen shows. */
  readonly heading?: 'h1' | 'h2';
  readonly text: string;
  readonly children?: ReactNode;
}

export function EmptyState(props: EmptyStateProps): ReactNode {
  const { icon: Icon, heading: Heading = 'h2' } = props;
  return (
    <div className="empty-state">
      <span className="emblem">
        <Icon />
      </span>
      <Heading>{props.title}</Heading>
      <p className="muted">{props.text}</p>
      {props.children}
    </div>
  );
}
