import type { ByteReader } from '../../../../binary/byte-reader';
import { decodeText } from '../../../../text/code-pages';
import { stringToBytes } from '../../../../text/code-units';
import type { Collector } from '../../../contract/collector';
import type { Fact, Recognition, Resource } from '../../../contract/format';

/** What lies around the fork in one file. */
export interface Wrapper {
  readonly name: string;
  readonly facts: readonly Fact[];
  /** The whole file, with another fork in it. */
  wrap(fork: readonly Uint8Array[]): Uint8Array[];
}

export interface WrapperKind {
  recognize(head: Uint8Array, fileSize: number): Recognition;
  unwrap(
    file: ByteReader,
    warnings: Pick<Collector<Resource>, 'warn' | 'warnOfDamage'>,
  ): { wrapper: Wrapper; fork: ByteReader };
}

/** Reads the type and creator that start a file's Finder information. */
export function finderFacts(reader: ByteReader): Fact[] {
  return ['File type', 'Creator'].flatMap((label) => {
    const code = reader.typeCode();
    return code === '\0\0\0\0' ? [] : [{ label, value: decodeText(stringToBytes(code), 'macintosh') }];
  });
}
