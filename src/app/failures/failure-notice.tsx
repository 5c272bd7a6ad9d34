import { type ReactNode, use } from 'react';
import type { Failure } from '../../client/index.ts';
import { Notice } from '../design/notice.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { RemedyContext } from './remedy-context.ts';

export function FailureNotice({ failure }: { failure: Failure | undefined }): ReactNode {
  const { Remedy } = use(RemedyContext);
  return (
    failure && (
      <Notice tone="bad">
        <FailureText failure={failure} />
        {Remedy && <Remedy failure={failure} />}
      </Notice>
    )
  );
}

export function FailureText({ failure }: { failure: Failure }): ReactNode {
  const wording = useWording();
  return (
    <div>
      <p>{wording.failure(failure)}</p>
      <Reasons lines={wording.reasons(failure)} />
    </div>
  );
}

export function Reasons({ lines }: { lines: readonly string[] }): ReactNode {
  if (lines.length <= 1) return lines[0] && <p>{lines[0]}</p>;
  return (
    <ul className="bullets">
      {lines.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}
