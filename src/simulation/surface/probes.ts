/** The markers at which results are reported. */
import { quoted } from '../../expressions/suggest.ts';
import { isDrawn, isSolid } from '../../geometry/element.ts';
import type { Vector } from '../../geometry/frame.ts';
import type { Model } from './model.ts';

export interface Probe {
  id: string;
  point: Vector;
}

/** As a share of the part's size: a marker this near to the surface reads it, as one on a faceted curve must. */
const NEAR = 2e-3;

export function probesOf(model: Model): { probes: Probe[]; notices: string[] } {
  const probes: Probe[] = [];
  const notices: string[] = [];
  for (const marker of model.elements) {
    if (marker.label !== 'probe' || isSolid(marker.type) || isDrawn(marker.type)) continue;
    const place = model.placeOf(marker);
    const point = model.tree.contains(place) ? place : model.tree.nearest(place, NEAR * model.size)?.point;
    if (point) probes.push({ id: marker.id, point });
    else notices.push(`The probe ${quoted(marker.id)} is not in or on the part, and reads nothing.`);
  }
  return { probes, notices };
}
