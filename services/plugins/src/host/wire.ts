export type Message =
  | { id: number; method: string; args: unknown[] }
  | { id: number; method?: undefined; result?: unknown; error?: string };

export type Methods = Record<string, (...args: never[]) => unknown>;

/** Calls in both directions over one channel of messages. */
export class Wire {
  private lastId = 0;
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();

  constructor(
    private readonly post: (message: Message) => void,
    private readonly methods: Methods,
  ) {}

  call<T>(method: string, ...args: unknown[]): Promise<T> {
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.lastId, { resolve, reject });
      this.post({ id: this.lastId, method, args });
    });
  }

  async receive(message: Message): Promise<void> {
    const { id } = message;
    if (message.method === undefined) {
      const caller = this.waiting.get(id);
      this.waiting.delete(id);
      return message.error === undefined ? caller?.resolve(message.result) : caller?.reject(new Error(message.error));
    }
    try {
      this.post({ id, result: await this.methods[message.method]!(...(message.args as never[])) });
    } catch (error) {
      this.post({ id, error: error instanceof Error ? error.message : String(error) });
    }
  }

  failAll(error: Error): void {
    for (const { reject } of this.waiting.values()) reject(error);
    this.waiting.clear();
  }
}
