import type { ReactNode } from 'react';
import { encode } from 'uqr';
import './qr-code.css';

export function QrCode({ text, title }: { text: string; title: string }): ReactNode {
  const { size, data } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <svg className="qr" viewBox={`0 0 ${size} ${size}`}>
      <title>{title}</title>
      <path d={squares.join('')} />
    </svg>
  );
}
