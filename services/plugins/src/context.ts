import { Service } from '@canvass/platform';

export const service = new Service('plugins');
