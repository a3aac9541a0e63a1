import type { Template } from '../definition/report';

export interface Theme {
  accent: string;
  ink: string;
  muted: string;
  line: string;
  surface: string;
  serif?: boolean;
  palette: string[];
  /** The worst, the neutral and the best of a scale. They differ in lightness too, for those who see few colours. */
  scale: [string, string, string];
}

const LIGHT = { ink: '#1a2130', muted: '#576073', line: '#e1e4ea', surface: '#ffffff' };
const FURTHER = ['#7a5aa6', '#c8553d', '#6b9b37', '#8a92a1', '#c45c96', '#7fb8d8', '#8c6239'];

export const THEMES: Record<Template, Theme> = {
  modern: {
    ...LIGHT,
    accent: '#0d6b69',
    palette: ['#17807d', '#e3a12f', '#3f6fc0', ...FURTHER],
    scale: ['#b8502b', '#dcdfe5', '#0d6b69'],
  },
  classic: {
    ...LIGHT,
    accent: '#1f3a68',
    serif: true,
    palette: ['#2c4f8a', '#c39b3c', '#5c9ea3', ...FURTHER],
    scale: ['#96342f', '#dedbd3', '#1f3a68'],
  },
  vivid: {
    ...LIGHT,
    accent: '#5b2fc9',
    palette: ['#6d3fe0', '#f2762e', '#14a6a0', '#e5399b', '#2f80ed', '#f2c12e', '#58b947', '#8a92a1'],
    scale: ['#d9480f', '#e2dff0', '#5b2fc9'],
  },
  print: {
    ...LIGHT,
    accent: '#1a1a1a',
    palette: ['#4a4a4a', '#b5b5b5', '#1a1a1a', '#858585', '#dadada', '#676767'],
    scale: ['#e6e6e6', '#9a9a9a', '#222222'],
  },
};

export function mix(from: string, to: string, share: number): string {
  const channel = (color: string, at: number) => parseInt(color.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export function darkened(theme: Theme): Theme {
  const lighter = (color: string) => mix(color, '#ffffff', 0.25);
  const [worst, , best] = theme.scale;
  const colors = { ink: '#e8ebf1', muted: '#a2abbc', line: '#2b3342', surface: '#171c26' };
  return {
    ...theme,
    ...colors,
    palette: theme.palette.map(lighter),
    scale: [lighter(worst), '#596275', lighter(best)],
  };
}

export function scaleColors({ scale: [worst, neutral, best] }: Theme, count: number): string[] {
  return Array.from({ length: count }, (_, index) => {
    const place = count > 1 ? (2 * index) / (count - 1) - 1 : 0;
    return mix(neutral, place < 0 ? worst : best, Math.abs(place));
  });
}

/** Black or white, whichever reads better on the colour. */
export function inkOn(color: string): string {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16) || 0);
  return 0.299 * red + 0.587 * green + 0.114 * blue > 135 ? '#111111' : '#ffffff';
}
