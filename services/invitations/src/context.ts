import { CatalogServiceService } from '@canvass/contracts/authoring/v1/catalog';
import { MailerServiceService } from '@canvass/contracts/mailer/v1/mailer';
import { InviteesServiceService } from '@canvass/contracts/runtime/v1/invitees';
import { Service } from '@canvass/platform';

export const service = new Service('invitations');

export const catalog = service.client('authoring', CatalogServiceService);
export const mailer = service.client('mailer', MailerServiceService);
export const runtime = service.client('runtime', InviteesServiceService);
