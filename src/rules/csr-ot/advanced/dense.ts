// Small symmetric matrices. Only the lower triangle is used, row by row: entry (i, j) with j <= i is at i n + j.

/**
 * Factors a matrix in place as L D Lᵀ, and says whether it is positive definite. The last pivot is not judged
 * if `openEnded`, since the caller has more to add to it.
 */
export function factor(A: Float64Array, n: number, openEnded = false): boolean {
  for (let i = 0; i < n; i++) {
    const row = i * n;
    let first = 0;
    while (first < i && A[row + first] === 0) first++;
    for (let j = first + 1; j < i; j++) {
      const other = j * n;
      let sum = A[row + j];
      for (let k = first; k < j; k++) sum -= A[row + k] * A[other + k];
      A[row + j] = sum;
    }
    let pivot = A[row + i];
    for (let j = first; j < i; j++) {
      const scaled = A[row + j] / A[j * n + j];
      pivot -= scaled * A[row + j];
      A[row + j] = scaled;
    }
    A[row + i] = pivot;
    if (!(pivot > 0) && !(openEnded && i === n - 1)) return false;
  }
  return true;
}

/** x becomes L⁻¹ x. */
export function forward(F: Float64Array, n: number, x: Float64Array): void {
  for (let i = 1; i < n; i++) {
    let sum = x[i];
    for (let k = 0, at = i * n; k < i; k++, at++) sum -= F[at] * x[k];
    x[i] = sum;
  }
}

/** x becomes L⁻ᵀ D⁻¹ x. */
export function backward(F: Float64Array, n: number, x: Float64Array): void {
  for (let i = 0; i < n; i++) x[i] /= F[i * n + i];
  for (let i = n - 1; i > 0; i--) {
    const value = x[i];
    for (let k = 0, at = i * n; k < i; k++, at++) x[k] -= F[at] * value;
  }
}

/** y becomes A x. */
export function multiply(A: Float64Array, n: number, x: Float64Array, y: Float64Array): void {
  for (let i = 0; i < n; i++) {
    const value = x[i];
    let sum = A[i * n + i] * value;
    for (let k = 0, at = i * n; k < i; k++, at++) {
      sum += A[at] * x[k];
      y[k] += A[at] * value;
    }
    y[i] = sum;
  }
}

export function inner(x: Float64Array, y: Float64Array, n: number): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += x[i] * y[i];
  return sum;
}

export interface Eigenmode {
  /** The load factor. */
  value: number;
  vector: Float64Array;
}

/**
 * The least positive λ of K x = λ G x, if it is below `ceiling`. K - λ G is positive definite just as long as λ is
 * below it, so bisection cannot miss a mode. Inverse iteration then gives the shape and the last digits.
 */
export function lowestMode(K: Float64Array, G: Float64Array, n: number, ceiling: number): Eigenmode | undefined {
  let [F, trial] = [new Float64Array(n * n), new Float64Array(n * n)];
  const stableAt = (λ: number): boolean => {
    for (let i = 0; i < n; i++) for (let at = i * n; at <= i * n + i; at++) trial[at] = K[at] - λ * G[at];
    if (!factor(trial, n)) return false;
    [F, trial] = [trial, F];
    return true;
  };
  let high = ceiling;
  for (let i = 0; i < n; i++) if (G[i * n + i] * high > K[i * n + i]) high = K[i * n + i] / G[i * n + i];
  if (high === ceiling && stableAt(ceiling)) return undefined;
  let low = 0.97 * high;
  for (let drop = 0.85; !stableAt(low); drop = Math.max(0.25, drop * drop)) {
    if (!(low > 0)) throw new RangeError('The stiffness of a panel is not positive.');
    [high, low] = [low, drop * low];
  }

  const vector = Float64Array.from({ length: n }, (_, i) => 1 / Math.sqrt((i + 1) * K[i * n + i]));
  const product = new Float64Array(n);
  for (;;) {
    for (let round = 0; round < 5; round++) {
      multiply(K, n, vector, product);
      forward(F, n, product);
      backward(F, n, product);
      const size = Math.sqrt(inner(product, product, n));
      for (let i = 0; i < n; i++) vector[i] = product[i] / size;
    }
    multiply(K, n, vector, product);
    const stiffness = inner(vector, product, n);
    multiply(G, n, vector, product);
    const quotient = stiffness / inner(vector, product, n);
    const improved = quotient > 0 && quotient <= high * (1 + 1e-9);
    if (improved) high = quotient;
    if (high < low * (improved ? 1.003 : 1 + 1e-9)) return { value: high, vector };
    // A good quotient needs only a stable load just below it as proof.
    const next = improved ? high / 1.002 : (low + high) / 2;
    if (stableAt(next)) low = next;
    else if (stableAt((low + (high = next)) / 2)) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
}
