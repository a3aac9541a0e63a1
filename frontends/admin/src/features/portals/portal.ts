import type { FileFormat } from '@canvass/reports';
import type { PortalIcon } from '@canvass/reports/portal';
import type { ApiResult } from '@canvass/ui';

export type Portal = ApiResult<'get', '/portals/{id}'>;
export type PortalEntry = Portal['items'][number];

export const ACCESS_TONES = { private: undefined, password: 'warning', public: 'info' } as const;
export const FORMAT_ICONS: Record<FileFormat, PortalIcon> = {
  html: 'chart',
  pdf: 'document',
  csv: 'table',
  xlsx: 'table',
  sav: 'table',
};
