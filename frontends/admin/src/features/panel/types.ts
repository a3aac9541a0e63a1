import type { ApiItem, ApiResult } from '@canvass/ui';

export type Panel = ApiResult<'get', '/panel'>;
export type Attribute = Panel['attributes'][number];
export type Panelist = ApiItem<'/panel/panelists'>;
export type Sample = ApiItem<'/panel/samples'>;

export const PANELIST_TONES = { active: 'success', unverified: 'neutral', unsubscribed: 'warning' } as const;
export const PANELIST_STATUSES = ['active', 'unverified', 'unsubscribed'] as const;
