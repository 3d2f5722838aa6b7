import assert from 'node:assert/strict';
import { closeSync, openSync } from 'node:fs';
import { decodeLzw, encodeLzw } from '../../src/binary/compression/lzw';
import { compressLzw } from '../../test/builders/looking-glass';
import { scratchFile } from '../../test/support/scratch';
import { findOnPath } from '../lib/processes.mjs';
import { letters } from './inputs';
import { inTurns, report, runProcess, timed } from './measure';

/** Near the format's limit for one resource, so that the peer's start-up counts for little. */
const SIZE = 16_000_000;

export async function lzw() {
  const compress = findOnPath('compress');
  if (!compress) return console.log('Skipped LZW, since compress is not installed.');
  const input = letters(SIZE);
  const stream = encodeLzw(input);
  assert.ok(
    Buffer.from(stream).equals(compressLzw(input)),
    'The stream is not that of the reference encoder.',
  );
  const path = scratchFile('letters', input);
  const packed = openSync(`${path}.Z`, 'w');
  runProcess(compress, ['-b', '14', '-c', path], packed);
  closeSync(packed);

  let output = new Uint8Array();
  const [encode, theirEncode, decode, theirDecode] = await inTurns(11, [
    () => timed(() => encodeLzw(input)),
    () => runProcess(compress, ['-b', '14', '-c', path]),
    () => timed(() => decodeLzw(stream, (output = new Uint8Array(SIZE)))),
    () => runProcess(compress, ['-d', '-c', `${path}.Z`]),
  ]);
  assert.ok(Buffer.from(output).equals(input), 'The stream does not unpack to its input.');
  const speed = ({ ms }: { ms: number }) => SIZE / 1000 / ms;
  report('LZW encode : compress -b 14', speed(encode), speed(theirEncode), 'MB/s', { atLeast: 0.7 });
  report('LZW decode : compress -d', speed(decode), speed(theirDecode), 'MB/s', { atLeast: 0.7 });
}
