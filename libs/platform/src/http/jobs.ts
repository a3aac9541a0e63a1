import { z } from 'zod';
import { newId } from '../ids';
import { found, isUnexpected, Problem, toProblem } from '../problem';
import type { Service } from '../service';
import { problemSchema } from './openapi-parts';
import { route, type Progress } from './route';

export const jobSchema = z
  .object({
    id: z.string(),
    status: z.enum(['running', 'done', 'failed']),
    progress: z.object({ done: z.number(), total: z.number().nullable() }),
    result: z.unknown().optional(),
    error: problemSchema.optional(),
  })
  .meta({ id: 'Job' });

type Job = z.output<typeof jobSchema>;

interface StoredJob extends Omit<Job, 'id' | 'result'> {
  _id: string;
  userId: string;
  resultJson?: string;
  aliveAt: Date;
}

const REPORT_MS = 500;
const LEASE_MS = 60_000;

/** Long work that a caller follows. Its id starts with the service's name, by which the gateway finds it. */
export class Jobs {
  private readonly model;
  private readonly running = new Set<Promise<unknown>>();

  constructor(private readonly service: Service) {
    this.model = service.db.model<StoredJob>('jobs', [[{ aliveAt: 1 }, { expireAfterSeconds: 86_400 }]]);
  }

  async start(userId: string, work: (progress: Progress) => Promise<unknown>): Promise<Job> {
    const _id = `${this.service.name}-${newId()}`;
    const progress: Job['progress'] = { done: 0, total: null };
    await this.model.insertMany([{ _id, userId, status: 'running', progress, aliveAt: new Date() }], { lean: true });
    const store = (change: Partial<StoredJob>) =>
      this.model
        .updateOne({ _id, status: 'running' }, { ...change, progress, aliveAt: new Date() })
        .catch((err: unknown) => this.service.log.warn({ err }, 'Recording a job failed'));
    const reporting = setInterval(() => void store({}), REPORT_MS);
    const finished = work((done, total) => Object.assign(progress, { done, total: total ?? progress.total }))
      .then((result) => store({ status: 'done', resultJson: JSON.stringify(result) }))
      .catch((err: unknown) => {
        if (isUnexpected(err)) this.service.log.error({ err }, 'A job failed');
        return store({ status: 'failed', error: toProblem(err).toJSON() });
      })
      .finally(() => {
        clearInterval(reporting);
        this.running.delete(finished);
      });
    this.running.add(finished);
    return { id: _id, status: 'running', progress };
  }

  async finish(): Promise<void> {
    await Promise.all(this.running);
  }

  readonly route = route({
    method: 'get',
    path: '/jobs/{id}',
    summary: 'Follow one of your jobs',
    access: 'signed-in',
    response: jobSchema,
    handle: async ({ params, user }): Promise<Job> => {
      const job = found(await this.model.findOne({ _id: params.id, userId: user.id }).lean(), 'job');
      const { _id: id, status, progress, resultJson, error } = job;
      if (status === 'running' && job.aliveAt.getTime() < Date.now() - LEASE_MS) {
        const lost = new Problem('unavailable', 'The server stopped during this work. Start it again.');
        return { id, status: 'failed', progress, error: lost.toJSON() };
      }
      return { id, status, progress, error, result: resultJson ? JSON.parse(resultJson) : undefined };
    },
  });
}
