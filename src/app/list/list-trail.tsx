import { Link } from '@tanstack/react-router';
import { ChevronLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWording } from '../i18n/use-wording.tsx';
import { toList } from '../routing/places.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';

/** The way back to a list, above a screen's title. */
export function ListTrail({ doctype }: { doctype: string }): ReactNode {
  const wording = useWording();
  const { listViews } = useWorkspace();
  return (
    <Link
      {...toList(doctype)}
      search={listViews.get(doctype)?.address}
      className="trail"
      activeOptions={{ exact: true }}
    >
      <ChevronLeft />
      {wording.doctypes(doctype)}
    </Link>
  );
}
