/**
 * JSON data with each list of keys and each value written once. A page of documents is half the size
 * that way, and its documents share their strings when they are read back.
 */
export interface Packed {
  readonly shapes: readonly (readonly string[])[];
  readonly values: readonly unknown[];
  /**
   * The data, depth first. From 0 up, a place in `values`. -1 starts a list, and its length follows.
   * From -2 down, an object with the keys of the first shape, the second, and so on.
   */
  readonly codes: readonly number[];
}

const LIST = -1;
const FIRST_SHAPE = -2;

export function pack(data: unknown): Packed {
  const shapes: string[][] = [];
  const places = new Map<unknown, number>();
  const codes: number[] = [];

  function write(value: unknown): void {
    if (typeof value !== 'object' || value === null) {
      let place = places.get(value);
      if (place === undefined) places.set(value, (place = places.size));
      codes.push(place);
    } else if (Array.isArray(value)) {
      codes.push(LIST, value.length);
      for (const item of value) write(item);
    } else {
      codes.push(FIRST_SHAPE - placeOf(Object.keys(value), shapes));
      for (const each of Object.values(value)) write(each);
    }
  }
  write(data);
  return { shapes, values: [...places.keys()], codes };
}

export function unpack({ shapes, values, codes }: Packed): unknown {
  // A copy of a blank has its layout. An object that grew key by key would be larger, and slow to read.
  const blanks = shapes.map(
    (keys) => JSON.parse(`{${keys.map((key) => `${JSON.stringify(key)}:""`).join()}}`) as object,
  );
  let at = 0;

  function read(): unknown {
    const code = codes[at++] as number;
    if (code >= 0) return values[code];
    if (code === LIST) {
      // oxlint-disable-next-line no-new-array -- one that is pushed to keeps room for 16 more
      const list = new Array<unknown>(codes[at++] as number);
      for (let index = 0; index < list.length; index++) list[index] = read();
      return list;
    }
    const object: Record<string, unknown> = { ...blanks[FIRST_SHAPE - code] };
    for (const key of shapes[FIRST_SHAPE - code] as string[]) object[key] = read();
    return object;
  }
  return read();
}

function placeOf(keys: string[], shapes: string[][]): number {
  const place = shapes.findIndex(
    (shape) => shape.length === keys.length && shape.every((key, index) => key === keys[index]),
  );
  return place === -1 ? shapes.push(keys) - 1 : place;
}
