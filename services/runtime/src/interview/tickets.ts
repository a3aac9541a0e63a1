import type { Context } from '@canvass/survey';
import { service } from '../context';
import type { Session } from './session';

/** The secret part of a return link. It carries what may not be stored with the response. */
export interface Ticket {
  id: string;
  inviteeId?: string;
  parameters?: Context;
  exempt?: boolean;
  /** A preview stores nothing, so its ticket holds the whole interview. */
  session?: Session;
}

const PURPOSE = 'return-ticket';

export function returnLink(address: string, ticket: Ticket): string {
  const sealed = service.keys.encrypt(PURPOSE, JSON.stringify(ticket));
  return `${service.settings.known.baseUrl}${address}&r=${ticket.id}&t=${sealed}`;
}

export function readTicket(id: string | null, sealed: string | null): Ticket | undefined {
  const text = sealed ? service.keys.decrypt(PURPOSE, sealed) : undefined;
  const ticket: Ticket | undefined = text ? JSON.parse(text) : undefined;
  return ticket?.id === id ? ticket : undefined;
}
