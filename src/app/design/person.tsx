import type { ReactNode } from 'react';
import './person.css';

interface AvatarProps {
  readonly name: string;
  /** The value of a picture field. Without one, the initials show. */
  readonly picture?: unknown;
}

export function Avatar({ name, picture }: AvatarProps): ReactNode {
  if (picture) return <img className="avatar" src={String(picture)} alt="" />;
  const initials = name.split(/\s+/, 2).map((word) => Array.from(word)[0]);
  return <span className="avatar" aria-hidden data-initials={initials.join('')} />;
}

export function Person({ name, detail, picture }: AvatarProps & { detail: string }): ReactNode {
  return (
    <span className="person">
      <Avatar name={name} picture={picture} />
      <span className="truncate">{name}</span>
      <span className="truncate muted small">{detail}</span>
    </span>
  );
}
