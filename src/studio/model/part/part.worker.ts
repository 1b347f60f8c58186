import { transfer } from 'comlink';
import { EXPORTERS, type ExportFormat } from '../../../exchange/exporters.ts';
import { type ExportOptions, FuseError, formatOf, type Imported } from '../../../exchange/format.ts';
import { IMPORTERS } from '../../../exchange/importers.ts';
import { type PackedDesign, unpack } from '../../../geometry/packed.ts';
import type { Units } from '../../../grammar/document.ts';
import { InputError } from '../../../grammar/problem.ts';
import { type Measurements, type MeasureSettings, measurePart } from '../../../solids/measure.ts';
import { buildPart } from '../../../solids/part.ts';
import { serve } from '../../services/workers/serve.ts';
import { type ColoredMesh, colorOfPart } from './color.ts';

export interface Measured {
  mesh: ColoredMesh;
  measurements: Measurements;
}

/** An error loses its class on the way to the page, so one that has a remedy is an answer. */
export type Written = { bytes: Uint8Array; notes: string[] } | { unfused: string };

const api = {
  async measure(design: PackedDesign, settings: MeasureSettings): Promise<Measured> {
    const elements = unpack(design);
    const part = await buildPart(elements, settings);
    const { positions, triangles } = part;
    const mesh = { positions, triangles, color: colorOfPart(part.shapes) };
    const measured = { mesh, measurements: measurePart(part, elements, settings) };
    return transfer(measured, [positions.buffer, triangles.buffer]);
  },

  async write(
    format: ExportFormat,
    design: PackedDesign,
    options: ExportOptions,
    onProgress: ExportOptions['onProgress'],
  ): Promise<Written> {
    const notes: string[] = [];
    try {
      const onNote = (note: string): void => void notes.push(note);
      const bytes = await EXPORTERS[format].write(unpack(design), { ...options, onProgress, onNote });
      return transfer({ bytes, notes }, [bytes.buffer]);
    } catch (error) {
      if (error instanceof FuseError) return { unfused: error.message };
      throw error;
    }
  },

  async read(file: File, units: Units): Promise<Imported> {
    const importer = formatOf(IMPORTERS, file.name);
    const labels = Object.values(IMPORTERS).map(({ label }) => label);
    if (!importer) throw new InputError(`only these can be imported: ${labels.join(', ')}`);
    return importer.read(new Uint8Array(await file.arrayBuffer()), units);
  },
};

export type PartApi = typeof api;

serve(api);
