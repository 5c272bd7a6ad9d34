import type { ReactNode } from 'react';
import './person.css';

export function Avatar({ name }: { name: string }): ReactNode {
  const initials = name.split(/\s+/, 2).map((word) => Array.from(word)[0]);
  return <span className="avatar" aria-hidden data-initials={initials.join('')} />;
}

export function Person({ name, detail }: { name: string; detail: string }): ReactNode {
  return (
    <span className="person">
      <Avatar name={name} />
      <span className="truncate">{name}</span>
      <span className="truncate muted small">{detail}</span>
    </span>
  );
}
