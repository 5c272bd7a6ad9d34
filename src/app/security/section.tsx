import { type ReactNode, useId } from 'react';
import './security.css';

interface SectionProps {
  readonly title: string;
  readonly text: string;
  readonly badge?: ReactNode;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function Section({ title, text, badge, actions, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <section className="card padded stack" aria-labelledby={id}>
      <div className="security-head">
        <div>
          <div className="cluster">
            <h2 id={id}>{title}</h2>
            {badge}
          </div>
          <p className="muted">{text}</p>
        </div>
        <div className="cluster">{actions}</div>
      </div>
      {children}
    </section>
  );
}
