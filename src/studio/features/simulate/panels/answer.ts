/** A result in one line, with no more digits and no more comfort than it warrants. */
import {
  Activity,
  CircleAlert,
  CircleCheck,
  CircleDashed,
  type LucideIcon,
  Thermometer,
  TriangleAlert,
} from 'lucide-react';
import type { StudyResults } from '../../../../simulation/results/results.ts';
import { figure } from '../../../widgets/controls/amounts.ts';
import { degrees, rough, within, withinKelvin } from '../state/wording.ts';

export interface Answer {
  tone: 'success' | 'warning' | 'danger' | 'plain' | 'unsettled';
  icon: LucideIcon;
  headline: string;
  detail?: string;
}

/** Below this a part is near enough to yielding that its margin should be looked at. */
const SLIM_MARGIN = 1.5;
/** With a greater error in the peak, the safety factor's own is far from even about it. */
const WIDE_ERROR = 0.25;

const about = (value: number): string => `≈ ${figure(Number(value.toPrecision(2)))}`;

function stressAnswer(safetyFactor: number, error: number, isFinal: boolean): Answer {
  const isWide = error > WIDE_ERROR;
  const least = safetyFactor / (1 + error);
  const words = {
    headline: `Safety factor ${isFinal ? rough(safetyFactor) : about(safetyFactor)}`,
    detail: isWide ? `perhaps only ${figure(Number(least.toPrecision(2)))}` : within(error),
  };
  if (safetyFactor < 1) return { ...words, tone: 'danger', icon: CircleAlert, detail: `${words.detail} · it yields` };
  const isDoubtful = safetyFactor < SLIM_MARGIN || isWide;
  return isDoubtful
    ? { ...words, tone: 'warning', icon: TriangleAlert }
    : { ...words, tone: 'success', icon: CircleCheck };
}

function ownAnswer(results: StudyResults, isFinal: boolean, isHeld: boolean): Answer {
  if (results.type === 'stress') return stressAnswer(results.safetyFactor, results.error.maxStress, isFinal);
  if (results.type === 'modes') {
    const headline = `First frequency ${(isFinal ? rough : about)(results.frequencies[0])} Hz`;
    return { tone: 'plain', icon: Activity, headline, detail: isHeld ? undefined : 'with no support' };
  }
  const { maxTemperature, heat, error } = results;
  const hottest = isFinal && error.temperature < 1 ? degrees(maxTemperature) : `${Math.round(maxTemperature)} °C`;
  return {
    tone: 'plain',
    icon: Thermometer,
    headline: `Hottest point ${isFinal ? '' : '≈ '}${hottest}`,
    detail: `${withinKelvin(error.temperature)} · sheds ${rough(heat)} W`,
  };
}

export function answerOf(results: StudyResults, { isFinal, isHeld }: { isFinal: boolean; isHeld: boolean }): Answer {
  const answer = ownAnswer(results, isFinal, isHeld);
  return isFinal ? answer : { ...answer, tone: 'unsettled', icon: CircleDashed };
}
