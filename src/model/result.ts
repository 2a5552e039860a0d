// option-t is ESM only, and the attribute lets a CommonJS project read the declarations.
import type { Result as PlainResult } from 'option-t/plain_result/result' with {
  'resolution-mode': 'import',
};
import { createErr, createOk } from 'option-t/plain_result/result';

export type Result<T> = PlainResult<T, Error>;

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

/** Code inside the package throws; the library's entry points hand the error back as a value. */
export function attempt<T>(work: () => T): Result<T> {
  try {
    return createOk(work());
  } catch (thrown) {
    return createErr(toError(thrown));
  }
}

export function parseJson(text: string): Result<unknown> {
  return attempt((): unknown => JSON.parse(text));
}
