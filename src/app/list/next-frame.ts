import { startTransition } from 'react';

/** Makes a change of state in the next frame, as a transition. Returns what cancels that. */
export function inNextFrame(change: () => void): () => void {
  const frame = requestAnimationFrame(() => startTransition(change));
  return () => cancelAnimationFrame(frame);
}
