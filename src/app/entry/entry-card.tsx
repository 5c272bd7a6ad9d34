import type { ReactNode } from 'react';
import './entry.css';

interface EntryCardProps {
  readonly title: string;
  readonly text?: string;
  readonly children: ReactNode;
  readonly below?: ReactNode;
}

/** The frame of every screen that comes before the app. */
export function EntryCard({ title, text, children, below }: EntryCardProps): ReactNode {
  return (
    <main className="entry">
      <div className="entry-head">
        <img src="/icon.svg" alt="" width={48} height={48} />
        <h1>{title}</h1>
        {text && <p className="muted">{text}</p>}
      </div>
      <div className="card padded stack">{children}</div>
      {below}
    </main>
  );
}

interface EntryFormProps {
  readonly onSubmit: (valueOf: (name: string) => string) => void;
  readonly children: ReactNode;
}

/** Reads its fields only on submit, so that no password is ever held in React's state. */
export function EntryForm({ onSubmit, children }: EntryFormProps): ReactNode {
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        onSubmit((name) => String(data.get(name) ?? ''));
      }}
    >
      {children}
    </form>
  );
}
