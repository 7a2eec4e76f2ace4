/** A map whose keys are lists of numbers. It is several times quicker than one whose keys are such lists joined into text. */
export class ByNumbers<Value> {
  /** In the order in which they were made. */
  readonly values: Value[] = [];
  private readonly buckets = new Map<number, { key: readonly number[]; value: Value }[]>();

  /** The value under a key, which is made if there is none yet. The key is kept, and must not be changed. */
  get(key: readonly number[], make: () => Value): Value {
    let hash = 0;
    for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ (key[i] * 4099), 0x9e3779b1);
    const bucket = this.buckets.get(hash >> 2) ?? [];
    for (const entry of bucket) if (areEqual(entry.key, key)) return entry.value;
    const value = make();
    this.values.push(value);
    bucket.push({ key, value });
    this.buckets.set(hash >> 2, bucket);
    return value;
  }
}

function areEqual(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
