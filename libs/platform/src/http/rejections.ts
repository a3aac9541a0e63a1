import { z } from 'zod';

const MOST_LISTED = 10_000;

export const rejectedRows = z.array(z.object({ row: z.number(), reason: z.string() }));

/** The fields of an import's reply that `Rejections` fills. */
export const rejectionFields = {
  rejected: rejectedRows.describe(`The first ${MOST_LISTED}`),
  rejectedCount: z.number(),
};

/** The rows that an import leaves out. Spread it into the reply. */
export class Rejections {
  readonly rejected: z.output<typeof rejectedRows> = [];
  rejectedCount = 0;

  add(row: number, reason: string): void {
    if (this.rejectedCount++ < MOST_LISTED) this.rejected.push({ row, reason });
  }
}
