/** Answers each input that the parent sends with an outcome, or with the stack of an error. */
import { exerciseFile } from './exercise';

const bufferCap = Number(process.argv[2]);

process.on('message', (bytes: Uint8Array) => {
  try {
    const before = process.memoryUsage().arrayBuffers;
    // A copy, so that a read past the end of the input cannot land in the rest of the message.
    const outcome = exerciseFile(new Uint8Array(bytes));
    if (process.memoryUsage().arrayBuffers - before > bufferCap)
      throw new Error('over the cap on array buffers');
    process.send!({ outcome });
  } catch (error) {
    process.send!({ fault: error instanceof Error ? error.stack : String(error) });
  }
});
process.send!({});
