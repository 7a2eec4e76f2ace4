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
    const known = bucket.find((entry) => entry.key.length === key.length && entry.key.every((number, i) => number === key[i]));
    if (known) return known.value;
    const value = make();
    this.values.push(value);
    bucket.push({ key, value });
    this.buckets.set(hash >> 2, bucket);
    return value;
  }
}
