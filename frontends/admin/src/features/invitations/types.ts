import type { ApiItem, ApiResult, Tone } from '@canvass/ui';

export type Invitation = ApiResult<'get', '/invitations/{id}'>;
export type Invitee = ApiItem<'/invitations/{id}/invitees'>;

/** An invitation or a reusable list: both have the same routes for their invitees. */
export interface Owner {
  root: '/invitations/{id}' | '/invitee-lists/{id}';
  id: string;
}

export interface Added {
  imported: number;
  duplicates: number;
  rejected?: { row: number; reason: string }[];
  rejectedCount?: number;
}

export const STATUS_TONES: Record<Invitation['status'] | Invitee['status'], Tone> = {
  inactive: 'neutral',
  active: 'accent',
  sending: 'info',
  completed: 'success',
  pending: 'neutral',
  ok: 'success',
  error: 'danger',
  'reminder-error': 'danger',
  'invalid-email': 'danger',
  bounced: 'danger',
  blocked: 'danger',
  complained: 'warning',
  'opted-out': 'warning',
};
