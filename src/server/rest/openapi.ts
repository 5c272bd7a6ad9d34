import type { UserAccess } from '../../engine/access.ts';
import type { Doctype, Field, FieldType } from '../../engine/doctype.ts';
import type { Values } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';
import { WIRE_VERSION } from '../../protocol/routes.ts';
import { STANDARD_FIELDS } from '../../query/columns.ts';
import { LIST_PARAMETERS } from './list-query.ts';
import type { ACTIONS } from './write.ts';

const TEXT = { type: 'string' };

const TYPES: Partial<Record<FieldType, Values>> = {
  Int: { type: 'integer' },
  Float: { type: 'number' },
  Currency: { ...TEXT, format: 'decimal' },
  Check: { type: 'boolean' },
  Date: { ...TEXT, format: 'date' },
  Datetime: { ...TEXT, format: 'date-time' },
  Password: { ...TEXT, format: 'password', writeOnly: true },
};

const object = (properties: Values) => ({ type: 'object', properties });
const named = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: Values) => ({ content: { 'application/json': { schema } } });
const inPath = (name: string) => ({ name, in: 'path', required: true, schema: TEXT });

const VERSION = { type: 'integer', description: 'Refuses unless this is still its version.' };
const OWNER = { type: ['string', 'null'] };

const ACTION_NOTES: Record<(typeof ACTIONS)[number], [summary: string, body: Values]> = {
  submit: ['Submit a draft', {}],
  cancel: ['Cancel a submitted document', {}],
  amend: ['Copy a cancelled document as a new draft', { newName: TEXT }],
  assign: ['Change the owner or the owning team', { owner: OWNER, ownerTeam: OWNER }],
  rename: ['Change a typed name, and every link to it', { newName: TEXT }],
};

/** The routes for any doctype; and given a caller's access, for each doctype that they can use. */
export function openApi(origin: string, access: UserAccess | undefined): Values {
  const usable = (access?.schema.parents ?? []).filter(
    ({ name }) => access?.canAny('select', name) || access?.canAny('create', name),
  );
  const schemas = usable.map((doctype) => [
    doctype.name,
    access && schemaOf(access.schema, [...STANDARD_FIELDS, ...doctype.fields]),
  ]);
  const health = { summary: 'Whether the server is up', security: [] };
  return {
    openapi: '3.1.0',
    info: { title: 'Keyward', version: String(WIRE_VERSION) },
    servers: [{ url: origin }],
    security: [{ apiKey: [] }],
    paths: Object.assign(
      { '/api/health': { get: { ...health, ...replies({ status: TEXT }) } } },
      ...[undefined, ...usable].map(pathsOf),
    ),
    components: {
      securitySchemes: {
        apiKey: {
          type: 'apiKey',
          in: 'header',
          name: 'Authorization',
          description: 'token KEY:SECRET',
        },
      },
      // No doctype's name has a dot, so these two are never a doctype's.
      schemas: {
        ...Object.fromEntries(schemas),
        'keyward.Document': object(Object.fromEntries(STANDARD_FIELDS.map(plainProperty))),
        'keyward.Error': object({
          error: object({ code: TEXT, message: TEXT, details: { type: 'object' } }),
        }),
      },
    },
  };
}

function replies(properties: Values) {
  return {
    responses: {
      200: { description: 'Done.', ...json(object(properties)) },
      default: { description: 'Refused, with a code.', ...json(named('keyward.Error')) },
    },
  };
}

function pathsOf(doctype: Doctype | undefined): Values {
  const root = `/api/resource/${doctype?.name ?? '{doctype}'}`;
  const parameters = doctype ? [] : [inPath('doctype')];
  const onOne = { parameters: [...parameters, inPath('name')] };
  const document = named(doctype?.name ?? 'keyward.Document');
  const operation = (verb: string, summary: string, reply: Values, body?: Values) => ({
    operationId: `${verb}_${doctype?.name ?? 'any'}`,
    tags: [doctype?.name ?? 'Any doctype'],
    summary,
    ...(body && { requestBody: json(body) }),
    ...replies(reply),
  });
  const one = { data: document };
  const page = { data: { type: 'array', items: document }, more: { type: 'boolean' } };
  const query = Object.entries(LIST_PARAMETERS).map(([name, description]) => ({
    name,
    in: 'query',
    description,
    schema: TEXT,
  }));
  const actions = Object.entries(ACTION_NOTES)
    .filter(([action]) => !doctype || offers(doctype, action))
    .map(([action, [summary, body]]) => [
      `${root}/{name}/${action}`,
      { ...onOne, post: operation(action, summary, one, object({ ...body, version: VERSION })) },
    ]);
  return {
    [root]: {
      parameters,
      get: { ...operation('list', 'List documents', page), parameters: query },
      post: operation('create', 'Create a document', one, document),
    },
    [`${root}/{name}`]: {
      ...onOne,
      get: operation('get', 'Read a document', one),
      put: operation('update', 'Change the fields that are given', one, document),
      delete: operation('delete', 'Delete a document', { data: { const: 'ok' } }),
    },
    ...Object.fromEntries(actions),
  };
}

function offers({ isSubmittable = false, isSingle, series }: Doctype, action: string): boolean {
  if (action === 'rename') return !isSingle && series === undefined;
  return action === 'assign' || isSubmittable;
}

function schemaOf(schema: Schema, fields: readonly Field[]): Values {
  const properties = fields.map((field) => {
    if (field.fieldtype !== 'Table') return plainProperty(field);
    const id = { fieldname: 'id', fieldtype: 'Data' } as const;
    const items = schemaOf(schema, [id, ...schema.childFields(field)]);
    return [field.fieldname, { type: 'array', title: field.label, items }];
  });
  return object(Object.fromEntries(properties));
}

function plainProperty(field: Field): [string, Values] {
  return [
    field.fieldname,
    {
      ...(TYPES[field.fieldtype] ?? TEXT),
      title: field.label,
      description: field.description,
      enum: field.options,
      ...((field.readOnly || field.formula) && { readOnly: true }),
    },
  ];
}
