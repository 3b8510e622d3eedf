/** Whether some data takes more than about `most` characters as JSON. It looks no further than that. */
export function isLargerThan(data: unknown, most: number): boolean {
  let size = 0;
  for (const pending = [data]; pending.length > 0 && size <= most;) {
    const next = pending.pop();
    size += typeof next === "string" ? next.length + 3 : 3;
    if (typeof next !== "object" || next === null) continue;
    if (Array.isArray(next)) for (const item of next) pending.push(item);
    else for (const [field, value] of Object.entries(next)) pending.push(field, value);
  }
  return size > most;
}
