import type { Mail } from '@canvass/contracts/mailer/v1/mailer';

export interface Result {
  /** `retry` is for whatever may work later. `kept` is for the local inbox. */
  outcome: 'sent' | 'kept' | 'retry' | 'failed' | 'bounced';
  reason?: string;
}

export interface Transport {
  kind: 'mailjet' | 'smtp' | 'inbox';
  /** One result for each mail, in order. It does not throw. */
  send(mails: Mail[]): Promise<Result[]>;
  close(): void;
}

export const inboxTransport: Transport = {
  kind: 'inbox',
  send: async (mails) => mails.map(() => ({ outcome: 'kept' })),
  close() {},
};

/** One-click unsubscribe, as in RFC 8058. */
export function listHeaders({ unsubscribeUrl }: Mail): Record<string, string> {
  if (!unsubscribeUrl) return {};
  return { 'List-Unsubscribe': `<${unsubscribeUrl}>`, 'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click' };
}
