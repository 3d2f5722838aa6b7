import { hasSignature } from '../../binary/bytes';
import { ALL_FORMATS } from '../../formats/all-formats';
import type { Recognition } from '../../formats/contract/format';

/** What the first bytes say of a file with a shared extension. A guess counts only where the format uses that extension. */
export function recognizeHead(head: Uint8Array, fileSize: number, extension: string): Recognition {
  let best: Recognition;
  for (const format of ALL_FORMATS) {
    const recognition = format.recognize(head, fileSize);
    if (recognition === 'certain') return recognition;
    if (format.extensions.includes(extension)) best ??= recognition;
  }
  return best;
}

/** Whether the file starts as every DOS and Windows program does. */
export function isProgram(head: Uint8Array): boolean {
  return hasSignature(head, 'MZ');
}
