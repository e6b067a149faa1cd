type IsSame<A, B> = 0 extends 1 & B ? false : [A, B] extends [B, A] ? true : false

/** Compiles only when the value has the expected type, and is not `any`. */
export declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: IsSame<Expected, Actual> extends true ? [] : [expected: Expected]
) => void
