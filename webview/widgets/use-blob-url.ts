import { useLayoutEffect, useMemo } from 'preact/hooks';

/** The address is released when the bytes change or the component goes. */
export function useBlobUrl(bytes: Uint8Array | undefined, type: string): string | undefined {
  const url = useMemo(() => bytes && URL.createObjectURL(new Blob([bytes.slice()], { type })), [bytes, type]);
  useLayoutEffect(() => (url === undefined ? undefined : () => URL.revokeObjectURL(url)), [url]);
  return url;
}
