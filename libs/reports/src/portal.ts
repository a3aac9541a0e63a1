/** Each template's zones, as the relative widths of its columns. */
export const PORTAL_TEMPLATES = { single: [1], split: [1, 1], sidebar: [1, 2], triple: [1, 1, 1] } as const;
export const PORTAL_COLORS = {
  teal: '#0d6b69',
  navy: '#1f3a68',
  violet: '#5b2fc9',
  brick: '#9c3a1e',
  slate: '#2b3342',
} as const;
export const PORTAL_ICONS = ['chart', 'pie', 'document', 'table', 'comments', 'link', 'star'] as const;
export const PORTAL_ACCESS = ['private', 'password', 'public'] as const;

export type PortalTemplate = keyof typeof PORTAL_TEMPLATES;
export type PortalColor = keyof typeof PORTAL_COLORS;
export type PortalIcon = (typeof PORTAL_ICONS)[number];
