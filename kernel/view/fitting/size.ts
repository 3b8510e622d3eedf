/** Whether some data takes more than about `most` characters as JSON. It looks no further than that. */
export function isLargerThan(data: unknown, most: number): boolean {
  let size = 0;
  for (const pending = [data]; pending.length > 0 && size <= most;) {
    const next = pending.pop();
    size += typeof next === "string" ? next.length + 3 : 3;
    if (typeof next !== "object" || next === null) continue;
    if (Array.isArray(next)) for (let at = 0; at < next.length; at++) pending.push(next[at]);
    else for (const field in next) pending.push(field, next[field as keyof object]);
  }
  return size > most;
}
