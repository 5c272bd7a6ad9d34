import type { TFunction } from 'i18next';
import type {
  Denial,
  Doctype,
  Document,
  Failure,
  Field,
  Mistake,
  Step,
  Titles,
  Values,
} from '../../client/index.ts';
import { noted } from '../../words/notation.ts';
import { spaced } from '../../words/spaced.ts';
import { otherNamesOf } from '../../words/role-names.ts';
import { type Formats, formatsFor } from './formats.ts';
import { label } from './languages.ts';
import { codeOf } from './locales.ts';

/** Where a value stands: what a link needs in order to show a title. */
export interface Surroundings {
  readonly titles?: Titles;
  readonly siblings?: Values;
}

type Asked = Pick<Denial, 'right' | 'doctype'>;

/** Turns identifiers, values and codes into the user's words. */
export class Wording {
  readonly #t: TFunction;
  readonly #locale: string;
  readonly #doctypes: ReadonlyMap<string, Doctype>;
  readonly #timeZone: string | undefined;
  #format: Formats | undefined;

  constructor(
    t: TFunction,
    locale: string,
    doctypes: ReadonlyMap<string, Doctype>,
    timeZone?: string,
  ) {
    this.#t = t;
    this.#locale = locale;
    this.#doctypes = doctypes;
    this.#timeZone = timeZone;
  }

  /** Made on first use: Intl's formatters are slow to build, and the lock screen needs none. */
  get format(): Formats {
    return (this.#format ??= formatsFor(this.#locale, this.#timeZone));
  }

  /** Its code, without the region. */
  get language(): string {
    return codeOf(this.#locale);
  }

  doctype(name: string): string {
    return label(this.#doctypes.get(name)?.label ?? spaced(name));
  }

  doctypes(name: string): string {
    const plural = this.#doctypes.get(name)?.pluralLabel;
    return plural ? label(plural) : this.doctype(name);
  }

  role(name: string): string {
    return otherNamesOf(name).length > 0 ? label(name) : name;
  }

  /** A title that came from the worker, which knows a shipped role only by its English name. */
  titled(doctype: string | undefined, title: string): string {
    return doctype === 'Role' ? this.role(title) : title;
  }

  title(doc: Document, titles: Titles): string {
    if (doc.doctype === 'Role') return this.role(doc.name);
    const { titleField = 'name' } = this.#doctypes.get(doc.doctype) ?? {};
    const field = this.fieldAt(doc.doctype, titleField);
    return this.value(field, doc[titleField], { titles, siblings: doc }) || doc.name;
  }

  field(field: Field): string {
    return label(field.label ?? spaced(field.fieldname));
  }

  /** Takes `rate` or `items.rate`. */
  fieldAt(doctype: string, path: string): Field | undefined {
    const [fieldname, column] = path.split('.');
    const field = this.#doctypes.get(doctype)?.fields.find((each) => each.fieldname === fieldname);
    return column === undefined ? field : this.fieldAt(field?.target ?? '', column);
  }

  path(doctype: string, path: string): string {
    const field = this.fieldAt(doctype, path);
    if (field) return this.field(field);
    if (path === 'owner' || path === 'ownerTeam') return this.#t(`form.${path}`);
    if (path === 'docstatus') return this.#t('list.status');
    if (path === 'createdBy' || path === 'createdAt' || path === 'modifiedAt')
      return this.#t(`filters.${path}`);
    if (path !== 'name') return spaced(path);
    const { nameLabel, series } = this.#doctypes.get(doctype) ?? {};
    return nameLabel ? label(nameLabel) : this.#t(series ? 'list.number' : 'common.name');
  }

  /** An empty value gives an empty string. A Table takes its rows, or one of them. */
  value(field: Field | undefined, value: unknown, { titles, siblings }: Surroundings = {}): string {
    if (field?.fieldtype === 'Check') return this.#t(value ? 'common.yes' : 'common.no');
    if (value === undefined || value === null || value === '') return '';
    const text = String(value);
    switch (field?.fieldtype) {
      case 'Select':
        return label(text);
      case 'Doctype':
        return this.doctype(text);
      case 'Link':
      case 'DynamicLink':
        if (targetOf(field, siblings) === 'Role') return this.role(text);
        return titles?.[`${targetOf(field, siblings)}/${text}`] ?? text;
      case 'AttachImage':
        return this.#t('form.picture');
      case 'Table':
        return [value]
          .flat()
          .map((row) =>
            this.summary(
              this.#doctypes.get(field.target ?? '')?.fields ?? [],
              row as Values,
              titles,
            ),
          )
          .join('\n');
      default:
        return noted(this.format, field?.fieldtype, text);
    }
  }

  failure({ code, details, message }: Failure): string {
    // A newer server may send a code that this build has no words for.
    return this.#t(`errors.${code}`, { replace: this.#details(details), defaultValue: message });
  }

  /** What a failure has to say besides its own sentence. */
  reasons(failure: Failure): string[] {
    if (failure.code === 'forbidden') return this.steps(failure.details, failure.details.steps);
    if (failure.code !== 'invalid') return [];
    const { doctype, mistakes } = failure.details;
    const lines = mistakes.map((each) =>
      this.#t('form.at', { place: this.path(doctype, each.field), text: this.mistake(each) }),
    );
    return [...new Set(lines)];
  }

  mistake({ code, limit }: Mistake): string {
    return this.#t(`mistakes.${code}`, { limit });
  }

  steps(asked: Asked, steps: readonly Step[]): string[] {
    const lines = steps.map((step) => {
      const replace = {
        ...this.#details({ ...step, right: asked.right, doctype: asked.doctype }),
        scope: 'scope' in step && this.#t(`access.scope.${step.scope}`),
        obstacle: 'obstacle' in step && this.#t(`access.obstacle.${step.obstacle}`),
      };
      return this.#t(`steps.${step.code}`, { replace });
    });
    return [...new Set(lines)];
  }

  /** A row in one line: its ticked boxes, and its other values with their labels. */
  summary(columns: readonly Field[], row: Values, titles: Titles | undefined): string {
    const parts = columns.map((column) => {
      const value = row[column.fieldname];
      if (column.fieldtype === 'Check') return value ? this.field(column) : '';
      const text = this.value(column, value, { titles, siblings: row });
      return text && this.#t('form.at', { place: this.field(column), text });
    });
    return parts.filter(Boolean).join(', ');
  }

  /** A detail's key says what kind of thing it names, whichever error it belongs to. */
  #details(details: object): Record<string, string> {
    const doctype = 'doctype' in details ? String(details.doctype) : '';
    const word = (key: string, value: unknown): string => {
      if (Array.isArray(value)) return this.format.list(value.map((each) => word(key, each)));
      const text = String(value);
      if (['doctype', 'allow', 'applicableFor', 'from'].includes(key)) return this.doctype(text);
      if (['role', 'roles', 'first', 'second'].includes(key)) return this.role(text);
      if (key === 'field' || key === 'fields') return this.path(doctype, text);
      if (key === 'right' || key === 'rights') return this.#t(`rights.${text as Asked['right']}`);
      return key === 'until' ? this.format.datetime(text) : text;
    };
    return Object.fromEntries(
      Object.entries(details).map(([key, value]) => [key, word(key, value)]),
    );
  }
}

/** The doctype that a Link or DynamicLink points to; empty while that is not chosen. */
export function targetOf({ fieldtype, target = '' }: Field, siblings: Values | undefined): string {
  return fieldtype === 'DynamicLink' ? String(siblings?.[target] ?? '') : target;
}
