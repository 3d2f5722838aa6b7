/** A message carries the whole buffer behind each of its byte arrays, which may be the whole file. This copies views. */
export function withOwnBuffers<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Uint8Array)
    return (value.length < value.buffer.byteLength ? value.slice() : value) as T;
  // A scene has many objects and few bytes, so only what leads to a view is copied.
  let copy: T | undefined;
  for (const name in value) {
    const field = withOwnBuffers(value[name]);
    if (field === value[name]) continue;
    copy ??= (Array.isArray(value) ? [...(value as unknown[])] : { ...value }) as T;
    copy[name] = field;
  }
  return copy ?? value;
}
