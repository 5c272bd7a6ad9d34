import { type Node, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { fail } from '../errors/failure.ts';
import type { FileProblem } from '../errors/file-errors.ts';
import { decodeText } from './decode-text.ts';
import { Lines } from './lines.ts';
import { type Checked, type Path, type Problem, pathText, quote } from './problem.ts';

export const JSON_FILE_LIMITS = { bytes: 10_000_000, depth: 32, problemsShown: 20 } as const;

const SYNTAX = new Map([
  ['PropertyNameExpected', 'Expected a key in double quotes, and no comma before a closing }.'],
  ['ValueExpected', 'Expected a value, and no comma before a closing ].'],
  ['ColonExpected', 'Expected a colon.'],
  ['CommaExpected', 'Expected a comma.'],
  ['CloseBraceExpected', 'Expected a closing }.'],
  ['CloseBracketExpected', 'Expected a closing ].'],
  ['EndOfFileExpected', 'Expected the end of the file.'],
  ['InvalidCommentToken', 'JSON has no comments.'],
  ['UnexpectedEndOfString', 'This text has no closing quote.'],
]);

/** A JSON file that remembers its text, so that whatever is found in it has a line and column. */
export class JsonFile {
  readonly name: string;
  readonly value: unknown;
  readonly #text: string;
  readonly #lines: Lines;
  #tree: Node | undefined;

  constructor(name: string, bytes: Uint8Array, limit: number = JSON_FILE_LIMITS.bytes) {
    this.name = name;
    if (bytes.length > limit) {
      const message = `The file is over the limit of ${limit / 1e6} MB. Split it.`;
      fail('bad-file', { file: name, problems: [{ kind: 'size', message }] });
    }
    this.#text = decodeText(bytes, name);
    this.#lines = new Lines(this.#text);
    this.#checkSyntax();
    this.value = JSON.parse(this.#text);
  }

  /** The checked value; or a refusal that lists the problems, in the order of the file. */
  accept<Value>(checked: Checked<Value>): Value {
    if (checked.ok) return checked.value;
    const problems = checked.problems
      .slice(0, JSON_FILE_LIMITS.problemsShown)
      .map((problem) => this.locate(problem))
      .toSorted((a, b) => a.line - b.line || a.column - b.column);
    const more = checked.problems.length - problems.length;
    return fail('bad-file', { file: this.name, problems, more });
  }

  /** A key that is missing is placed at the object that lacks it. */
  locate({ path, message, isInKey }: Problem): Required<FileProblem> {
    this.#tree ??= parseTree(this.#text);
    const node = this.#tree && nearestNode(this.#tree, path);
    const offset = (isInKey ? node?.parent : node)?.offset ?? 0;
    return { ...this.#lines.positionOf(offset), path: pathText(path), kind: 'value', message };
  }

  /** Stricter than JSON.parse, which would let a repeated key silently replace the first. */
  #checkSyntax(): void {
    const text = this.#text;
    const refuse = (offset: number, message: string): never =>
      fail('bad-file', {
        file: this.name,
        problems: [{ ...this.#lines.positionOf(offset), kind: 'syntax', message }],
      });
    const open: Set<string>[] = [];
    const enter = (offset: number): void => {
      if (open.push(new Set()) <= JSON_FILE_LIMITS.depth) return;
      refuse(offset, `This is nested more than ${JSON_FILE_LIMITS.depth} deep.`);
    };
    const leave = (): void => void open.pop();

    if (text.trim() === '') refuse(0, 'The file is empty.');
    visit(
      text,
      {
        onObjectBegin: enter,
        onArrayBegin: enter,
        onObjectEnd: leave,
        onArrayEnd: leave,
        onObjectProperty(key, offset) {
          if (open.at(-1)?.has(key)) refuse(offset, `The key ${quote(key)} is given twice.`);
          open.at(-1)?.add(key);
        },
        onError(code, offset, length) {
          const found = quote(text.slice(offset, offset + length));
          refuse(offset, SYNTAX.get(printParseErrorCode(code)) ?? `${found} is not valid JSON.`);
        },
      },
      { disallowComments: true },
    );
  }
}

function nearestNode(node: Node, [key, ...rest]: Path): Node {
  const child =
    node.type === 'array' && typeof key === 'number'
      ? node.children?.[key]
      : node.children?.find(
          ({ type, children }) => type === 'property' && children?.[0]?.value === key,
        )?.children?.[1];
  return child ? nearestNode(child, rest) : node;
}
