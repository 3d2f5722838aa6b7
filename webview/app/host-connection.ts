import type {
  ReplyMessage,
  RequestMessage,
  RequestName,
  Requests,
  WebviewMessage,
} from '../../src/protocol/messages';

interface Waiter {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** Pairs requests with their replies. */
export class HostConnection {
  /** That of the contents on show; null before the first arrive. */
  generation: number | null = null;
  private lastRequestId = 0;
  private readonly waiters = new Map<number, Waiter>();

  constructor(private readonly post: (message: WebviewMessage) => void) {}

  /** The message is posted before this returns. */
  request<Name extends RequestName>(
    name: Name,
    params: Requests[Name]['params'],
  ): Promise<Requests[Name]['result']> {
    const requestId = ++this.lastRequestId;
    const generation = this.generation ?? 0;
    return new Promise((resolve, reject) => {
      this.waiters.set(requestId, { resolve, reject });
      this.post({ kind: 'request', requestId, generation, name, params } as RequestMessage);
    });
  }

  receiveReply(reply: ReplyMessage): void {
    const waiter = this.waiters.get(reply.requestId);
    this.waiters.delete(reply.requestId);
    if (reply.kind === 'reply') waiter?.resolve(reply.result);
    else waiter?.reject(new Error(reply.message));
  }
}
