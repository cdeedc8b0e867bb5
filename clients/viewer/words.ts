// Numbers and names as people read them.

import type { Changes, Conditions, Feature, Stock, Tolerance } from '../../protocol/types';

export const plain = (value: number): string => String(Math.round(value * 100) / 100);

export const counted = (count: number, thing: string): string => `${String(count)} ${thing}${count === 1 ? '' : 's'}`;

/** 4:07, or 1:04:07. */
export function clock(seconds: number): string {
  const whole = Math.round(seconds);
  const two = (value: number) => String(Math.floor(value) % 60).padStart(2, '0');
  const lead = whole < 3600 ? String(Math.floor(whole / 60)) : `${String(Math.floor(whole / 3600))}:${two(whole / 60)}`;
  return `${lead}:${two(whole)}`;
}

export function sizes({ params }: Feature): string {
  const marks = [
    ['Ø', params.diameter, ''],
    ['', params.length, params.width == null ? ' long' : ''],
    ['', params.width, params.length == null ? ' wide' : ''],
    ['', params.depth, ' deep'],
  ] as const;
  const box = marks
    .flatMap(([before, size, after]) => (size == null ? [] : [before + plain(size) + after]))
    .join(' × ');
  const [radius, angle] = [
    params.radius ? `R${plain(params.radius)}` : '',
    params.angle ? `${plain(params.angle)}°` : '',
  ];
  return [box, radius, angle].filter(Boolean).join(', ');
}

export function toleranced({ type, fit, value, lower, upper, datums }: Tolerance): string {
  const limits = [upper, lower].map((limit) => `${(limit ?? 0) > 0 ? '+' : ''}${String(limit ?? 0)}`).join(' ');
  return [type, fit ?? (lower == null && upper == null ? value : limits), ...datums].join(' ');
}

export const cutting = ({ rpm, surface_speed, feed, feed_per_rev }: Conditions): string =>
  [
    surface_speed ? `${Math.round(surface_speed)} m/min` : `${Math.round(rpm)} rpm`,
    feed_per_rev ? `${plain(feed_per_rev)} mm/rev` : feed && `${Math.round(feed)} mm/min`,
  ]
    .filter(Boolean)
    .join(', ');

export const changed = (changes: Changes): { text: string; faces: number[] }[] =>
  (['added', 'changed', 'removed'] as const).flatMap((verb) =>
    changes[verb].map(({ name, how, faces }) => ({ text: `${name}: ${how.join(', ') || verb}`, faces })),
  );

export function blank(stock: Stock): string {
  return stock.shape === 'bar'
    ? `Ø${plain(stock.diameter)} × ${plain(stock.length)} bar`
    : `${stock.size.map(plain).join(' × ')} ${stock.shape}`;
}
