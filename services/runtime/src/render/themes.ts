import type { Look, Theme } from '@canvass/survey';

const SANS = 'system-ui,-apple-system,"Segoe UI",Roboto,"Noto Sans",sans-serif';
const SERIF = 'Charter,"Iowan Old Style",Georgia,"Noto Serif",serif';

const LIGHT = { card: '#ffffff', error: '#b42318', radius: '14px', font: SANS, scheme: 'light' };

/** In each, `ink`, `muted` and `error` reach 4.5:1 on the card and its tint, and `edge` and `accent` 3:1. */
const THEMES: Record<Theme, Record<string, string>> = {
  canvas: {
    ...LIGHT,
    page: '#f3f4f8',
    ink: '#1b1f2e',
    muted: '#555c70',
    line: '#e1e4ec',
    edge: '#848ca1',
    accent: '#4a44d4',
  },
  ocean: {
    ...LIGHT,
    page: '#e6f2f7',
    ink: '#0f2733',
    muted: '#455f6c',
    line: '#d3e3ea',
    edge: '#6f8c9a',
    accent: '#086c94',
  },
  forest: {
    ...LIGHT,
    page: '#edf3ea',
    ink: '#1a281d',
    muted: '#4d5f50',
    line: '#d9e4d6',
    edge: '#778c79',
    accent: '#256b3d',
    radius: '10px',
  },
  sunset: {
    ...LIGHT,
    page: '#fdf0e7',
    ink: '#33201a',
    muted: '#6b534a',
    line: '#f0ded3',
    edge: '#a08478',
    accent: '#a8470f',
    radius: '20px',
  },
  paper: {
    ...LIGHT,
    page: '#f2eee4',
    card: '#fffdf8',
    ink: '#26221b',
    muted: '#5e574a',
    line: '#e3dccb',
    edge: '#8f8672',
    accent: '#34435e',
    radius: '3px',
    font: SERIF,
  },
  midnight: {
    ...LIGHT,
    page: '#0d1220',
    card: '#171e31',
    ink: '#eef1f9',
    muted: '#b0b9d0',
    line: '#2c3651',
    edge: '#7784a6',
    accent: '#8fb0ff',
    error: '#ffa39a',
    scheme: 'dark',
  },
  contrast: {
    ...LIGHT,
    page: '#ffffff',
    ink: '#000000',
    muted: '#262626',
    line: '#000000',
    edge: '#000000',
    accent: '#0026a8',
    error: '#a30000',
    radius: '4px',
  },
};

function luminance(color: string): number {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => {
    const share = parseInt(color.slice(at, at + 2), 16) / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Black or white, whichever reads better on a colour that an author chose. */
export const inkOn = (color: string) => (luminance(color) > 0.179 ? '#000000' : '#ffffff');

/** The custom properties that the style sheet is written in. */
export function themeCss({ theme, accentColor, backgroundColor, width }: Look): string {
  const base = THEMES[theme];
  const accent = accentColor ?? base.accent!;
  const properties = {
    ...base,
    accent,
    'on-accent': inkOn(accent),
    page: backgroundColor ?? base.page,
    'on-page': backgroundColor ? inkOn(backgroundColor) : base.ink,
    ...(width && { width: `${width}px` }),
  };
  return `:root,.cv{${Object.entries(properties)
    .map(([name, value]) => `--cv-${name}:${value}`)
    .join(';')}}`;
}
