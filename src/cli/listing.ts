import { type Listing, listingOf } from '../api/listing';
import type { Input } from './input';

export function listingOfInput(input: Input): Listing & { file: string } {
  return { file: input.file, ...listingOf(input, sha256) };
}

function sha256(bytes: Uint8Array): string {
  // Slow to load, and only JSON needs it.
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(bytes).digest('hex');
}
