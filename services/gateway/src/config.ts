import { commaList, readEnvironment } from '@canvass/platform';
import ipaddr from 'ipaddr.js';
import { z } from 'zod';

const network = z
  .string()
  .refine((text) => ipaddr.isValid(text) || ipaddr.isValidCIDR(text), 'must be IP addresses or CIDR ranges');

export const gatewayEnvironment = z.object({
  CANVASS_TRUSTED_PROXIES: commaList.pipe(z.array(network)),
  CANVASS_MAX_IN_FLIGHT: z.coerce.number().int().min(1).default(2048),
  CANVASS_REQUESTS_PER_MINUTE: z.coerce.number().int().min(1).default(60_000),
});

export const readGatewayConfig = () => readEnvironment(gatewayEnvironment);
