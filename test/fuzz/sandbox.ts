import { type ChildProcess, spawn } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import type { Outcome } from './exercise';

export interface Verdict {
  outcome?: Outcome;
  fault?: string;
}

export interface Caps {
  /** For the heap, and again for the array buffers that one input adds. */
  mebibytes: number;
  secondsPerInput: number;
}

const SECONDS_TO_START = 60;
/** Node's own code, stacks and garbage. */
const SPARE_MEBIBYTES = 768;

/** Exercises inputs in a child process, which is replaced when it hangs or dies. */
export class Sandbox {
  private child: ChildProcess | undefined;

  constructor(private readonly caps: Caps) {}

  async run(bytes: Uint8Array) {
    if (!this.child) await this.start();
    this.child!.send(bytes);
    return this.answer(this.caps.secondsPerInput);
  }

  stop() {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  private async start() {
    const { mebibytes } = this.caps;
    const script = join(root, 'test/fuzz/child.ts');
    const node = [
      process.execPath,
      `--max-old-space-size=${mebibytes}`,
      '--import=tsx',
      script,
      `${mebibytes * 2 ** 20}`,
    ];
    // The child can only count its buffers afterwards; Linux refuses the allocation itself.
    const limit = `ulimit -d ${(2 * mebibytes + SPARE_MEBIBYTES) * 1024} && exec "$@"`;
    const [command, ...args] = process.platform === 'linux' ? ['sh', '-c', limit, 'sh', ...node] : node;
    this.child = spawn(command!, args, {
      cwd: root,
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      serialization: 'advanced',
    });
    const { fault } = await this.answer(SECONDS_TO_START);
    if (fault) throw new Error(`The child process did not start: ${fault}`);
  }

  private answer(seconds: number) {
    const child = this.child!;
    return new Promise<Verdict>((resolve) => {
      const settle = (verdict: Verdict) => {
        clearTimeout(timer);
        child.off('message', settle).off('exit', onExit);
        resolve(verdict);
      };
      const abandon = (fault: string) => {
        this.stop();
        settle({ fault });
      };
      const onExit = (status: number | null, signal: string | null) =>
        abandon(`ended with ${signal ?? status}`);
      const timer = setTimeout(abandon, seconds * 1000, `no answer in ${seconds} s`);
      child.on('message', settle).on('exit', onExit);
    });
  }
}
