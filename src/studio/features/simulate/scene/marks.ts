/** The supports and loads of the study on show, ready to draw. */
import { useMemo } from 'react';
import { boundsOfPart } from '../../../widgets/viewport/extent.ts';
import type { SectionPlane } from '../../../widgets/viewport/section.ts';
import { useChecked } from '../../shared/hooks.ts';
import { conditionsOf, KINDS, type Place } from '../state/kinds.ts';
import { regionKey, useSetup } from '../state/setup.ts';
import { useStudy } from '../state/view.ts';
import { amountOf, numbersOf } from '../state/wording.ts';
import type { DrawnRegion } from '../workers/drawn-region.ts';
import { isKept, placeAt } from './pick.ts';
import type { Painted } from './plotted.ts';
import { type Symbols, symbolsOf } from './symbols.ts';

export interface Mark extends Place {
  key: string;
  color: string;
  text: string;
  region: DrawnRegion | null;
  symbols: Symbols | null;
}

export function useMarks(): Mark[] {
  const { grammar } = useChecked();
  const study = useStudy();
  const { part, regions } = useSetup();
  return useMemo(
    () =>
      conditionsOf(study).flatMap((condition): Mark | [] => {
        const { kind, list, index, written } = condition;
        const region = regions.get(regionKey(written));
        if (!kind || !part || region === undefined || typeof region === 'string') return [];
        const { color, title } = KINDS[kind];
        const arc = numbersOf(condition, grammar, 'arc')[0] || 180;
        const symbols = symbolsOf(kind, numbersOf(condition, grammar), arc, region, boundsOfPart(part.mesh));
        const text = `${title} ${amountOf(condition, grammar)}`;
        return { key: `${list} ${index}`, list, index, color, text, region, symbols };
      }),
    [study, grammar, part, regions],
  );
}

/** A section takes away whole signs, with the places that they stand on: a sliced one would be hard to read. */
export function keptBy(section: SectionPlane | undefined, mark: Mark): Mark {
  const { symbols, region } = mark;
  if (!section || !symbols || !region || symbols.anchors.length === 1) return mark;
  const positions = symbols.positions.slice();
  symbols.anchors.forEach((anchor, sign) => {
    if (!isKept(section, anchor)) positions.fill(0, symbols.ends[sign - 1] ?? 0, symbols.ends[sign]);
  });
  return { ...mark, symbols: { ...symbols, positions } };
}

/** Each sign of a load goes with the surface next to it. */
export function movedWith(surface: Painted, mark: Mark): Mark {
  const { symbols, region, list } = mark;
  if (!surface.motions || !symbols || !region || list === 'supports') return mark;
  const motions = new Float32Array(symbols.positions.length);
  symbols.anchors.forEach((anchor, sign) => {
    const { motion } = placeAt(surface, anchor);
    for (let at = symbols.ends[sign - 1] ?? 0; at < symbols.ends[sign]; at += 3) motions.set(motion, at);
  });
  return { ...mark, symbols: { ...symbols, motions } };
}
