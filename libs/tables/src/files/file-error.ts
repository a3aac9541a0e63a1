const STATUSES = { 'file-too-large': 413, 'wrong-file-kind': 415, 'file-empty': 422, 'file-unreadable': 422 } as const;

/** A fault of the user's file. The message names the cause and is fit to show. */
export class FileError extends Error {
  readonly status: 413 | 415 | 422;

  constructor(
    readonly code: keyof typeof STATUSES,
    message: string,
  ) {
    super(message);
    this.name = 'FileError';
    this.status = STATUSES[code];
  }
}

export const megabytes = (bytes: number) => `${Math.round((bytes / 2 ** 20) * 10) / 10} MB`;

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
