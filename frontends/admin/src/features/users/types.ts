import type { ApiItem } from '@canvass/ui';

export type ManagedUser = ApiItem<'/users'>;
export type Group = ApiItem<'/groups'>;
export type Grant = ApiItem<'/me/grants'>;
export type Permission = Grant['permissions'][number];
