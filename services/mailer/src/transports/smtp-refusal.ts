import type { Result } from './transport';

export interface SmtpError extends Error {
  command?: string;
  responseCode?: number;
}

/** Servers often put off until RCPT TO what they have against our account, our host or the sender's address. */
const ABOUT_US = /\b5\.(7\.\d+|1\.[78]|4\.5)\b|relay|authenticat|sender|\b(helo|ehlo)\b|client host|sending/i;
const NO_SUCH_MAILBOX = /\b5\.1\.[123]\b/;
const MAILBOX_FULL = /\b5\.2\.2\b|mailbox (is )?full|quota/i;

/** A refusal of this one mail, as against trouble with the server or our account on it. */
export function refusalOf({ command, responseCode = 0, message }: SmtpError): Result | undefined {
  if ((command !== 'RCPT TO' && command !== 'DATA') || !responseCode || responseCode === 421) return undefined;
  // Replies quote the address, which may hold any of the words.
  const words = message.replace(/\S*@\S*/g, '');
  if (command === 'RCPT TO' && ABOUT_US.test(words) && !NO_SUCH_MAILBOX.test(words)) return undefined;
  const isForGood = command === 'RCPT TO' && responseCode !== 552 && !MAILBOX_FULL.test(words);
  return { outcome: responseCode < 500 ? 'retry' : isForGood ? 'bounced' : 'failed', reason: message };
}
