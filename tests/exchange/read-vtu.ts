import { XMLParser } from 'fast-xml-parser';

const ARRAYS = { Float32: Float32Array, Float64: Float64Array, Int32: Int32Array, UInt8: Uint8Array };

/** Each array of a VTU file by its name, after VTK's description of the format. */
export function readVtu(bytes) {
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '', htmlEntities: true });
  const piece = parser.parse(Buffer.from(bytes)).VTKFile.UnstructuredGrid.Piece;
  const arrays = [piece.PointData, piece.Points, piece.Cells].flatMap(({ DataArray }) => DataArray);
  const entries = arrays.map(({ Name, type, '#text': text }) => {
    const { buffer } = Uint8Array.from(Buffer.from(text, 'base64'));
    return [Name, [...new ARRAYS[type](buffer.slice(4, 4 + new DataView(buffer).getUint32(0, true)))]];
  });
  return { counts: [+piece.NumberOfPoints, +piece.NumberOfCells], ...Object.fromEntries(entries) };
}
