import type { DroppedFile, Engine, Reply, Request } from '../protocol.js';

/** The worker's script, which the build supplies. As a blob it starts from a `file:` page too. */
declare const WORKER_SOURCE: string;

/** A run that has taken this long gives way to a newer request. */
const PATIENCE_MS = 1000;

interface Job extends Request {
  readonly settle: (reply: Reply) => void;
}

/** The run was ended before it finished. */
export class Stopped extends Error {}

const STOPPED: Reply = { error: 'stopped' };

/** Sends the worker one request at a time, and replaces the worker to end a run. */
export class EngineClient {
  private readonly script = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  private worker = this.start();
  /** The first is the one that the worker has. */
  private jobs: Job[] = [];
  private sentAt = 0;
  private impatience: ReturnType<typeof setTimeout> | undefined;
  /** What a new worker must be given again. */
  private readonly drops: (readonly DroppedFile[])[] = [];

  private start(): Worker {
    const worker = new Worker(this.script);
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.finish(data);
    worker.onerror = ({ message }): void => this.finish({ error: `the interpreter failed: ${message}` });
    return worker;
  }

  private finish(reply: Reply): void {
    const job = this.jobs.shift();
    this.sendFirst();
    job?.settle(reply);
  }

  private sendFirst(): void {
    clearTimeout(this.impatience);
    const [job] = this.jobs;
    if (!job) return;
    this.sentAt = performance.now();
    this.worker.postMessage({ method: job.method, args: job.args });
    this.hurry();
  }

  private hurry(): void {
    clearTimeout(this.impatience);
    if (!this.jobs.slice(1).some(({ method }) => method !== 'step' && method !== 'origin')) return;
    this.impatience = setTimeout(() => this.stop(), this.sentAt + PATIENCE_MS - performance.now());
  }

  call<Method extends keyof Engine>(
    method: Method,
    ...args: Parameters<Engine[Method]>
  ): Promise<Awaited<ReturnType<Engine[Method]>>> {
    return new Promise((resolve, reject) => {
      const settle = (reply: Reply): void => {
        if ('error' in reply) reject(reply === STOPPED ? new Stopped() : new Error(reply.error));
        else resolve(reply.result as Awaited<ReturnType<Engine[Method]>>);
        if (method === 'open' && 'result' in reply) this.drops.push(args[0] as DroppedFile[]);
      };
      if (method === 'run') this.dropWaitingRuns();
      if (this.jobs.push({ method, args, settle }) === 1) this.sendFirst();
      else this.hurry();
    });
  }

  private dropWaitingRuns(): void {
    const dropped = this.jobs.slice(1).filter(({ method }) => method === 'run');
    this.jobs = this.jobs.filter((job) => !dropped.includes(job));
    for (const job of dropped) job.settle(STOPPED);
  }

  /** Ends the run in progress, if there is one. */
  stop(): void {
    const [job, ...waiting] = this.jobs;
    if (job?.method !== 'run') return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = this.start();
    this.jobs = [...this.drops.map((files): Job => ({ method: 'open', args: [files], settle() {} })), ...waiting];
    this.sendFirst();
    job.settle(STOPPED);
  }
}
