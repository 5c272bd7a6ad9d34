/** One thing wrong in a file, and where, as far as that can be said. */
export interface FileProblem {
  readonly message: string;
  /** For a screen in another language than the message's. */
  readonly kind?: 'size' | 'encoding' | 'syntax' | 'value';
  /** From 1. */
  readonly line?: number;
  readonly column?: number;
  /** In a JSON file, as `cases[0].expect[2].right`. */
  readonly path?: string;
}

export interface BadFile {
  readonly file: string;
  readonly problems: readonly FileProblem[];
  /** How many further problems are left out. */
  readonly more?: number;
}

/** Why a file that someone gave cannot be used. Each line starts as editors and CI logs expect. */
export const FILE_ERRORS = {
  'bad-file': ({ file, problems, more }: BadFile) =>
    [
      ...problems.map(({ message, line, column, path }) =>
        [[file, line, column].filter(Boolean).join(':'), path, message].filter(Boolean).join(': '),
      ),
      ...(more ? [`${file}: and ${more} more.`] : []),
    ].join('\n'),
};
