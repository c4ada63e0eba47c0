/** Works each result out once, and keeps it for as long as its subject lives. Neither may change afterwards. */
export function remembered<Subject extends object, Result>(
  workOut: (subject: Subject) => Result,
): (subject: Subject) => Result {
  const results = new WeakMap<Subject, Result>();
  return (subject) => {
    if (!results.has(subject)) results.set(subject, workOut(subject));
    return results.get(subject)!;
  };
}
