import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Panel } from '../design/panel.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import type { NewRestriction } from './add-restriction.tsx';
import { type PresetChoice, PresetDialog } from './preset-dialog.tsx';
import { useApplicable } from './restriction-fields.tsx';

const MOST_STORE_BUTTONS = 6;
const RESTRICTION = 'UserPermission';

interface RestrictionPresetsProps {
  readonly user: string;
  readonly onAdd: (row: NewRestriction) => Promise<void>;
  /** For a choice that takes more than a tap. */
  readonly onStart: (row: NewRestriction) => void;
}

/** Each is offered only where the company's doctypes give it something to check. */
export function RestrictionPresets({ user, onAdd, onStart }: RestrictionPresetsProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const client = useClient();
  const attempt = useAttempt();
  const [isLooking, setLooking] = useState(false);
  const { doctypes } = useWorkspace();
  const byStore = useApplicable('Branch');
  const hasCustomers = useApplicable('User').includes('Customer');
  const { value: stores = [] } = useLive(
    ({ documents }) => documents.linkOptions({ target: 'Branch', limit: MOST_STORE_BUTTONS + 1 }),
    [],
  );
  // Where the device cannot tell what the user reads, every doctype is named.
  const { value: readable = [...doctypes.keys()] } = useLive(
    ({ permissionManager }) => permissionManager.getReadableDoctypes(user),
    [user],
  );
  if (stores.length === 0 && !hasCustomers) return null;

  const leftOpen = (covered: readonly string[]): string => {
    const open = readable.filter((name) => {
      const { module, isChild } = doctypes.get(name) ?? {};
      return module !== 'Setup' && !isChild && !covered.includes(name);
    });
    return open.length === 0
      ? t('restrictions.leavesNone')
      : t('restrictions.leaves', {
          doctypes: wording.format.list(open.map((name) => wording.doctypes(name))),
        });
  };
  const store = { allow: 'Branch', forValue: '', applicableFor: '', strict: true };
  const customers = { allow: 'User', forValue: user, applicableFor: 'Customer', strict: true };

  const adding = (row: NewRestriction) => ({ doctype: RESTRICTION, values: { user, ...row } });

  /** Stores add up, so the others go; but only afterwards, or a failure would leave every one open. */
  async function moveOf(forValue: string) {
    const rows = await client.getRestrictions(user, 'Branch');
    const held = rows.filter(({ exclude }) => !exclude);
    const same = held.find((row) => row.forValue === forValue && row.applyToAllDoctypes);
    const original = same && (await client.documents.open(same)).doc;
    const others = new Set(held.map((row) => row.forValue).filter((each) => each !== forValue));
    return {
      tighten: original && { doctype: RESTRICTION, original, values: { strict: true } },
      others,
      remove: rows.filter((row) => others.has(row.forValue)).map(({ name }) => name),
    };
  }

  async function moveTo(forValue: string): Promise<void> {
    const { tighten, others } = await moveOf(forValue);
    await (tighten ? client.documents.save(tighten) : onAdd({ ...store, forValue }));
    for (const other of others) {
      await client.clearUserPermissions(user, 'Branch', { forValue: other });
    }
  }

  // With more stores than that, the dialog that picks one has the preview.
  const choices: PresetChoice[] = (stores.length > MOST_STORE_BUTTONS ? [] : stores).map(
    ({ name: forValue, title }) => ({
      value: `Branch/${forValue}`,
      text: t('restrictions.only', { title }),
      apply: () => moveTo(forValue),
      async propose() {
        const { tighten = adding({ ...store, forValue }), remove } = await moveOf(forValue);
        return { doctype: RESTRICTION, steps: [tighten, { doctype: RESTRICTION, remove }] };
      },
    }),
  );
  if (hasCustomers) {
    choices.push({
      value: 'User',
      text: t('restrictions.onlyTheirs'),
      apply: () => onAdd(customers),
      propose: async () => adding(customers),
    });
  }

  const look = choices.length > 0 && (
    <Button onClick={() => setLooking(true)}>{t('preview.first')}</Button>
  );
  return (
    <Panel title={t('restrictions.presets')} actions={look}>
      {isLooking && <PresetDialog choices={choices} onClose={() => setLooking(false)} />}
      <FailureNotice failure={attempt.failure} />
      <ul className="entries presets">
        {stores.length > 0 && (
          <li>
            <div>
              {t('restrictions.myStore')}
              <span className="muted small">{leftOpen(byStore)}</span>
              {stores.length <= MOST_STORE_BUTTONS && (
                <span className="muted small">{t('restrictions.replacesStore')}</span>
              )}
            </div>
            {stores.length > MOST_STORE_BUTTONS ? (
              <Button onClick={() => onStart(store)}>{t('restrictions.chooseStore')}</Button>
            ) : (
              stores.map(({ name: forValue, title }) => (
                <Button key={forValue} onClick={() => attempt.run(() => moveTo(forValue))}>
                  {t('restrictions.only', { title })}
                </Button>
              ))
            )}
          </li>
        )}
        {hasCustomers && (
          <li>
            <div>
              {t('restrictions.myCustomers')}
              <span className="muted small">{leftOpen(['Customer'])}</span>
            </div>
            <Button onClick={() => attempt.run(() => onAdd(customers))}>
              {t('restrictions.onlyTheirs')}
            </Button>
          </li>
        )}
      </ul>
    </Panel>
  );
}
