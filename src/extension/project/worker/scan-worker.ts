import type * as vscode from 'vscode';
import type { Answer, JobName, Jobs, Task } from './jobs';
import type { Thread, ThreadStarter } from './thread';

interface Waiter {
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

/** Parses files off the extension host's thread. It serves one scan, and can be stopped in the middle of a file. */
export class ScanWorker {
  private readonly waiters: Waiter[] = [];
  private thread: Promise<Thread> | undefined;
  private failure: Error | undefined;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly startThread: ThreadStarter,
  ) {}

  /** The file's bytes are given away. It fails only if the worker has stopped. */
  async run<Name extends JobName>(task: Task<Name>): Promise<Answer<Jobs[Name]['finding']>> {
    if (this.failure) throw this.failure;
    const thread = await (this.thread ??= this.startThread(this.extensionUri, {
      onMessage: (answer) => this.waiters.shift()?.resolve(answer as Answer),
      onError: (error) => this.stop(error),
    }));
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      this.waiters.push({ resolve: resolve as Waiter['resolve'], reject });
      thread.post(task, [task.file.bytes.buffer as ArrayBuffer]);
    });
  }

  stop(reason = new Error('the scan was stopped')): void {
    this.failure ??= reason;
    for (const waiter of this.waiters.splice(0)) waiter.reject(reason);
    void this.thread?.then(
      (thread) => thread.stop(),
      () => undefined,
    );
  }
}
