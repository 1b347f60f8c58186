import { MILLIMETRES_PER_UNIT, type Units } from '../../expressions/units.ts';
import { type Frame, frameOf, multiply, type Vector } from '../../geometry/frame.ts';
import { decodeText } from '../../grammar/text.ts';
import type { Imported } from '../common/options.ts';
import { Tracing } from '../common/tracing.ts';
import { numberOf, planeOf, pointOf, traceEntity, valuesOf } from './entities.ts';
import { type Entity, parseDxf } from './parse.ts';
import { APPLICATION } from './write.ts';

/** Millimetres in each of the header's `$INSUNITS`; 0 is for no unit. */
const INSERTION_UNITS = [
  0, 25.4, 304.8, 1609344, 1, 10, 1000, 1e6, 2.54e-5, 0.0254, 914.4, 1e-7, 1e-6, 1e-3, 100, 1e4, 1e5,
];
const US_SURVEY_FOOT = { code: 21, millimetres: 1200000 / 3937 };

const stretch = ([x, y, z]: Vector): Frame => Float64Array.of(x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0);

const unescaped = (text: string): string =>
  text.replace(/\\U\+([\da-f]{4})/gi, (_, digits: string) => String.fromCharCode(Number.parseInt(digits, 16)));

/** The label that an export gave the entity. Failing that, a point takes its layer's name. */
function labelOf(entity: Entity, layer: string): string | null {
  const { groups } = entity;
  const start = groups.findIndex(({ code, value }) => code === 1001 && value === APPLICATION);
  if (start < 0) return entity.type === 'POINT' && layer !== '0' ? unescaped(layer) || null : null;
  const end = groups.findIndex(({ code }, index) => index > start && code !== 1000);
  return (
    unescaped(
      groups
        .slice(start + 1, end < 0 ? undefined : end)
        .map(({ value }) => value)
        .join(''),
    ) || null
  );
}

export function readDxf(bytes: Uint8Array, units: Units): Imported {
  const { header, tables, blocks = {}, entities = [] } = parseDxf(decodeText(bytes));
  const layers = tables?.layer?.layers ?? {};
  const tracing = new Tracing();

  function traceInsert(insert: Entity, outer: Frame, layer: string, depth: number): void {
    const block = blocks[String(valuesOf(insert, 2)[0])];
    if (!block || block.xrefPath) {
      tracing.omit('blocks that are not in the file');
      return;
    }
    const { x = 0, y = 0, z = 0 } = block.position ?? {};
    const scales = [41, 42, 43].map((code) => numberOf(insert, code, 1)) as Vector;
    const inner = multiply(stretch(scales), frameOf({ x: -x, y: -y, z: -z }));
    const at = pointOf(insert, 10);
    const placed = multiply(
      multiply(outer, planeOf(insert)),
      frameOf({ x: at[0], y: at[1], z: at[2], yaw: numberOf(insert, 50) }),
    );
    for (let column = 0; column < Math.max(1, numberOf(insert, 70)); column++) {
      for (let row = 0; row < Math.max(1, numberOf(insert, 71)); row++) {
        const cell = frameOf({ x: column * numberOf(insert, 44), y: row * numberOf(insert, 45) });
        trace(block.entities ?? [], multiply(multiply(placed, cell), inner), layer, depth + 1);
      }
    }
  }

  /** What a block holds on layer 0 is on the layer of its insert. */
  function trace(parsed: unknown[], frame: Frame, outerLayer: string, depth: number): void {
    tracing.spend(depth);
    const list = parsed as Entity[];
    for (let index = 0; index < list.length; index++) {
      tracing.spend();
      const entity = list[index];
      const vertices: Entity[] = [];
      while (list[index + 1]?.type === 'VERTEX') vertices.push(list[++index]);
      const written = String(valuesOf(entity, 8)[0] ?? '0');
      const layer = written === '0' ? outerLayer : written;
      const { visible = true, frozen = false } = layers[layer.toUpperCase()] ?? {};
      if (entity.type === 'SEQEND') continue;
      if (numberOf(entity, 67)) tracing.omit('items in paper space');
      else if (numberOf(entity, 60) || frozen || (!visible && entity.type !== 'INSERT')) tracing.omit('hidden items');
      else if (entity.type === 'INSERT') traceInsert(entity, frame, layer, depth);
      else traceEntity(entity, vertices, { frame, label: labelOf(entity, layer) }, tracing);
    }
  }

  const code = Number(header?.$INSUNITS);
  const millimetres = code === US_SURVEY_FOOT.code ? US_SURVEY_FOOT.millimetres : INSERTION_UNITS[code];
  if (!millimetres) tracing.note(`The DXF states no units, so each of its units is read as 1 ${units}.`);
  const scale = millimetres ? millimetres / MILLIMETRES_PER_UNIT[units] : 1;
  trace(entities, stretch([scale, scale, scale]), '0', 0);
  return tracing.result();
}
