import type { Status } from "./protocol";

/** The counts that are not zero, such as "3 provable" and "1 error". */
export function counts({ provable, unprovable, undecided, unfinished, errors }: Status): string[] {
  const all = { provable, unprovable, undecided, unfinished, [errors === 1 ? "error" : "errors"]: errors };
  return Object.entries(all).flatMap(([word, count]) => (count > 0 ? [`${String(count)} ${word}`] : []));
}
