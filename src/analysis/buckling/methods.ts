export const BUCKLING_METHODS = ['closed-form', 'advanced'] as const;

export type BucklingMethod = (typeof BUCKLING_METHODS)[number];
