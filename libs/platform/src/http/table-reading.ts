import { z } from 'zod';

/** The fields beside an uploaded table, for what its content leaves open. Each is detected unless given. */
export const tableReading = z.strictObject({
  encoding: z.string().max(40).optional(),
  separator: z.string().min(1).max(4).optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
});
