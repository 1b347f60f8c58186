import { placeIn } from '../results/wording.ts';
import type { Model } from '../surface/model.ts';
import type { SharpPoints } from './sharp-points.ts';

/** As a share of the mean thickness of the walls. */
const THIN = 0.15;

export function neckNotices(model: Model, necks: SharpPoints['necks']): string[] {
  const thin = necks.filter(({ width }) => width < THIN * model.thickness);
  if (!thin.length) return [];
  const { point, width } = thin.reduce((a, b) => (b.width < a.width ? b : a));
  const size = `${Number((width / model.millimetres).toPrecision(2))} ${model.units}`;
  const place = placeIn(model, point).map((value) => Number(value.toPrecision(3)));
  return [
    `Solids are joined by only ${size} at [${place.join(', ')}]. The real part may be far weaker there than it is here: let them overlap more.`,
  ];
}
