import { type ReactNode, useState } from 'react';
import { useFilter } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { useLive } from '../../react/index.ts';
import { ComboField } from '../design/combo-field.tsx';
import { InputField } from '../design/field.tsx';
import { SelectField } from '../design/select-field.tsx';
import type { TextValued } from '../fields/datetime-field.tsx';
import { LinkField } from '../fields/link-field.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';

const MOST_NODES_SHOWN = 200;

type RestrictedProps = TextValued & { readonly allow: string };

/** The value to restrict to: picked from the tree, where its type is one and the user may read it. */
export function ForValueField({ allow, ...field }: RestrictedProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const doctype = useWorkspace().doctypes.get(allow);
  if (!allow) {
    const first = t('form.chooseFirst', { field: wording.path('UserPermission', 'allow') });
    return (
      <InputField label={field.label} error={field.error} placeholder={first} value="" readOnly />
    );
  }
  return doctype?.parentField && doctype.rights.includes('read') ? (
    <TreeField key={allow} {...field} allow={allow} parentField={doctype.parentField} />
  ) : (
    <LinkField key={allow} {...field} target={allow} />
  );
}

function TreeField(props: RestrictedProps & { parentField: string }): ReactNode {
  const { allow, parentField, value, onChange, ...labelling } = props;
  const wording = useWording();
  const { contains } = useFilter({ sensitivity: 'base' });
  const [search, setSearch] = useState<string>();
  const { value: page, isLoading } = useLive(
    (client) => client.console.tree(allow, [], { offset: 0, limit: Infinity }),
    [],
  );
  const nodes = (page?.rows ?? []).map(({ doc, place: { depth } }) => ({
    depth,
    id: doc.name,
    text: wording.title(doc, page?.titles ?? {}),
    parent: doc[parentField] ? String(doc[parentField]) : undefined,
  }));
  const options = search
    ? nodes
        .filter(({ text }) => contains(text, search))
        .map(({ id, text, parent }) => ({ id, text, detail: page?.titles[`${allow}/${parent}`] }))
    : nodes;
  return (
    <ComboField
      {...labelling}
      chosen={
        value ? (nodes.find(({ id }) => id === value) ?? { id: value, text: value }) : undefined
      }
      options={options.slice(0, MOST_NODES_SHOWN)}
      isLoading={isLoading}
      search={search}
      onSearch={setSearch}
      onChoose={(option) => onChange(option?.id ?? '')}
    />
  );
}

/** Offers only the doctypes in which the restriction has something to check. Empty stands for all. */
export function ApplicableField({ allow, ...field }: RestrictedProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const options = useApplicable(allow).map((value) => ({ value, text: wording.doctype(value) }));
  return (
    <SelectField {...field} options={[{ value: '', text: t('restrictions.all') }, ...options]} />
  );
}

export function useApplicable(allow: string): readonly string[] {
  return useLive((client) => client.getApplicableForDoctypeList(allow), [allow]).value ?? [];
}
