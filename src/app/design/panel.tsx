import type { ReactNode } from 'react';
import './panel.css';

interface PanelProps {
  readonly title: string;
  readonly text?: string;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function Panel({ title, text, actions, children }: PanelProps): ReactNode {
  return (
    <section className="card padded stack">
      <div className="panel-head">
        <div>
          <h2>{title}</h2>
          {text && <p className="muted small">{text}</p>}
        </div>
        {actions && <div className="cluster">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
