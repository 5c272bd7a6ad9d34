import { CircleCheck } from 'lucide-react';
import { type ReactNode, createContext, use, useEffect, useState } from 'react';
import './toast.css';

const SHOWN_MS = 4_000;

/** Confirms that something is done. `undefined` takes the last confirmation down. */
type Toast = (text: string | undefined) => void;

const ToastContext = createContext<Toast>(() => undefined);

export function useToast(): Toast {
  return use(ToastContext);
}

export function Toasts({ children }: { children: ReactNode }): ReactNode {
  const [text, setText] = useState<string>();
  useEffect(() => {
    if (text === undefined) return undefined;
    const timer = setTimeout(() => setText(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <ToastContext value={setText}>
      {children}
      <output className="toasts">
        {text && (
          <span className="toast">
            <CircleCheck />
            {text}
          </span>
        )}
      </output>
    </ToastContext>
  );
}
