import assert from 'node:assert/strict';
import { decodeResource, type Outcome } from '../../src/model/resources/decoding';
import type { Preview } from '../../src/previews/preview';
import { buildBeos } from '../builders/beos';
import type { ByteOrder, Bytes } from '../builders/bytes';
import { open } from './editing';

export const BYTE_ORDERS = ['little', 'big'] as const;

export function decode(type: string, data: Bytes, byteOrder: ByteOrder = 'little') {
  const contents = open(buildBeos([{ type, id: 1, data }], { byteOrder }));
  return decodeResource({ contents }, contents.resources[0]!);
}

export function previewOf<Kind extends Preview['kind']>(kind: Kind, { preview, problem }: Outcome) {
  assert.equal(preview.kind, kind, problem);
  return preview as Extract<Preview, { kind: Kind }>;
}
