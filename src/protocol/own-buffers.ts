/** A message carries the whole buffer behind each of its byte arrays, which may be the whole file. This copies views. */
export function withOwnBuffers<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Uint8Array)
    return (value.length < value.buffer.byteLength ? value.slice() : value) as T;
  if (Array.isArray(value)) return value.map(withOwnBuffers) as T;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, withOwnBuffers(field)])) as T;
}
