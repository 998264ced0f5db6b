// Arrays for strips, used again. Fresh memory for each would be a tenth of the time that an image takes, and a cube's
// would pile up faster than it is collected.

/** Enough for a strip or two of every band of a large cube. */
const MOST_SPARE_BYTES = 2 ** 25;
/** What an array takes beyond its values. */
const OBJECT_BYTES = 256;

class Pool<Values extends Int32Array | Float64Array> {
  private readonly byLength = new Map<number, Values[]>();
  private readonly lent = new WeakSet<object>();
  private bytes = 0;

  constructor(private readonly make: (length: number) => Values) {}

  take(length: number): Values {
    const spare = this.byLength.get(length)?.pop();
    if (spare) this.bytes -= spare.byteLength + OBJECT_BYTES;
    const array = spare ?? this.make(length);
    this.lent.add(array);
    return array;
  }

  giveBack(array: Values): void {
    if (!this.lent.delete(array) || array.byteLength > MOST_SPARE_BYTES) return;
    if (this.bytes + array.byteLength > MOST_SPARE_BYTES) {
      this.byLength.clear();
      this.bytes = 0;
    }
    if (!this.byLength.has(array.length)) this.byLength.set(array.length, []);
    this.byLength.get(array.length)!.push(array);
    this.bytes += array.byteLength + OBJECT_BYTES;
  }
}

const integers = new Pool<Int32Array>((length) => new Int32Array(length));
const floats = new Pool<Float64Array>((length) => new Float64Array(length));

/** An array that may hold anything. It need not be given back. */
export function takeArray(length: number): Int32Array {
  return integers.take(length);
}

export function takeFloats(length: number): Float64Array {
  return floats.take(length);
}

/** Says that nothing will look at an array again. Any but one that was taken here, a part of one included, is left alone. */
export function giveBack(array: Int32Array | Float64Array): void {
  if (array instanceof Int32Array) integers.giveBack(array);
  else floats.giveBack(array);
}

/** `subarray`, but the array itself where that is all of it. */
export function partOf<T extends Int32Array | Float64Array>(array: T, start: number, end: number): T {
  return start === 0 && end >= array.length ? array : (array.subarray(start, end) as T);
}
