/** Cooling by air, with coefficients that follow from the part's geometry and published correlations. */
import type { Vector } from '../../../geometry/frame.ts';
import { norm, unit } from '../../../geometry/vector.ts';
import { type Patch, totalArea } from '../../surface/regions.ts';
import { filmAt } from '../air/correlations/film.ts';
import { doubtNotices, radiationNotices, rangeNotices } from '../air/notices.ts';
import { SEALED, Survey } from '../air/survey.ts';
import { type Piece, zonesOf } from '../air/zones.ts';
import type { Convection, HeatCondition, LoadPlace } from './load.ts';

/** A patch stays whole if its pieces' coefficients differ by less than this share, at these excesses over the air. */
const EVEN = 0.15;
const TRIAL_EXCESSES = [50, -20];

export function air({ air: velocity, ambient }: { air: Vector; ambient: number }, place: LoadPlace): HeatCondition {
  const { model } = place;
  const speed = norm(velocity);
  const up = model.vectorFromDesign([0, 0, 1]);
  const survey = new Survey({ model, up, speed, downstream: speed ? unit(model.vectorFromDesign(velocity)) : up });
  const reached = place.patches.filter(({ triangle }) => survey.ofTriangle(triangle) !== SEALED);
  const { coolings, pieces } = zonesOf(model, reached, survey);
  const areas = coolings.map(() => 0);
  for (const { patch, zone } of pieces.flat()) areas[zone] += patch.area;

  const trials = TRIAL_EXCESSES.map((excess) => {
    const film = filmAt(ambient + excess, ambient);
    return coolings.map((cooling) => cooling(film).coefficient);
  });
  const isEven = (own: Piece[]): boolean =>
    trials.every((trial) => {
      const values = own.map(({ zone }) => trial[zone]);
      return Math.min(...values) >= (1 - EVEN) * Math.max(...values);
    });
  const groups = pieces.flatMap((own, k): { patch: Patch; own: Piece[] }[] =>
    isEven(own) ? [{ patch: reached[k], own }] : own.map((piece) => ({ patch: piece.patch, own: [piece] })),
  );
  const area = totalArea(reached);

  function at(temperature: number): ReturnType<Convection['at']> {
    const film = filmAt(temperature, ambient);
    const transfers = coolings.map((cooling) => cooling(film));
    const conductances = transfers.map(({ coefficient }, zone) => coefficient * areas[zone] * 1e-6);
    const whole = conductances.reduce((sum, one) => sum + one, 0);
    return {
      coefficients: groups.map(({ patch, own }) =>
        own.reduce((sum, piece) => sum + transfers[piece.zone].coefficient * (piece.patch.area / patch.area || 0), 0),
      ),
      notices: [
        ...doubtNotices(transfers, conductances, whole),
        ...rangeNotices(film, speed),
        ...radiationNotices(model, area, [temperature, ambient], whole),
      ],
      uncertainty: transfers.reduce((sum, { uncertainty }, k) => sum + uncertainty * (conductances[k] / whole || 0), 0),
    };
  }
  return { convection: { patches: groups.map(({ patch }) => patch), ambient, varies: true, at } };
}
