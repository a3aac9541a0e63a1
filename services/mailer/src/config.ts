import { readEnvironment } from '@canvass/platform';
import { z } from 'zod';

export const mailerEnvironment = z
  .object({
    SMTP_URL: z.url({ protocol: /^smtps?$/, error: 'must start with smtp:// or smtps://' }).optional(),
    MAILJET_API_KEY: z.string().optional(),
    MAILJET_API_SECRET: z.string().optional(),
    MAILJET_API_URL: z.url({ protocol: /^https?$/ }).default('https://api.mailjet.com'),
  })
  .refine((variables) => !variables.MAILJET_API_KEY === !variables.MAILJET_API_SECRET, {
    path: ['MAILJET_API_SECRET'],
    error: 'and MAILJET_API_KEY must be set together',
  });

export const readMailerConfig = () => readEnvironment(mailerEnvironment);
