/** Set on a survey or reusable while it is being made, and while its remains are being removed. */
export type Unfinished = 'growing' | 'abandoned';

/** The filter for all that users may see. */
export const FINISHED = { unfinished: { $exists: false } };
