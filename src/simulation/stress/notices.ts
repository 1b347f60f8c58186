/** What an engineer should know before trusting a stress result. */
import { RADIANS_PER_DEGREE } from '../../geometry/frame.ts';
import type { Model } from '../surface/model.ts';

interface Findings {
  averagedOver: number | undefined;
  safetyFactor: number;
  /** The largest of any place, in radians. */
  rotation: number;
  /** The largest, in millimetres. */
  displacement: number;
}

/** At this turn of a beam's end, linear theory is off by about a hundredth. */
const LARGE_ROTATION = 0.1;

export function stressNotices(
  model: Model,
  { averagedOver, safetyFactor, rotation, displacement }: Findings,
): string[] {
  const notices: string[] = [];
  if (averagedOver !== undefined) {
    notices.push(
      `The peak is at a sharp inner corner or the edge of a support, where the stress has no finite value. It is averaged over ${averagedOver} ${model.units} there. Round the corner to get a true peak.`,
    );
  }
  if (rotation > LARGE_ROTATION || displacement > LARGE_ROTATION * model.size) {
    const degrees = Number((rotation / RADIANS_PER_DEGREE).toPrecision(2));
    notices.push(
      `The deflection is too large for linear theory: some of the part turns by ${degrees}°. The real part will differ.`,
    );
  } else if (displacement > model.thickness) {
    notices.push(
      'The part moves by more than its walls are thick. That is too large for linear theory if a wall is held on opposite edges, since it then stretches as it bends.',
    );
  }
  if (safetyFactor < 1)
    notices.push(
      'The stress is above the yield strength: the part would deform for good, which this study does not follow.',
    );
  return notices;
}
