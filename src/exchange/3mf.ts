import { strToU8, zipSync } from 'fflate';
import type { Element } from '../geometry/element.ts';
import type { Units } from '../grammar/document.ts';
import { cornerOf } from '../solids/triangles.ts';
import { hexColorOf } from './common/colors.ts';
import { type Printable, printablePart } from './common/printable.ts';
import { xmlText } from './common/xml-text.ts';
import type { ExportOptions } from './format.ts';

const UNITS: Record<Units, string> = { mm: 'millimeter', cm: 'centimeter', m: 'meter', in: 'inch' };
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const CONTENT_TYPES = `${DECLARATION}
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
</Types>`;

const RELATIONSHIPS = `${DECLARATION}
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
<Relationship Id="rel0" Target="/3D/3dmodel.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
</Relationships>`;

export async function write3mf(elements: readonly Element[], options: ExportOptions): Promise<Uint8Array> {
  const model = modelOf(await printablePart(elements, options, 1), options);
  return zipSync(
    {
      '[Content_Types].xml': strToU8(CONTENT_TYPES),
      '_rels/.rels': strToU8(RELATIONSHIPS),
      '3D/3dmodel.model': strToU8(model),
    },
    // With a fixed date, the same design gives the same bytes.
    { mtime: new Date(2000, 0, 1) },
  );
}

function modelOf(part: Printable, { name = 'Part', units = 'mm' }: ExportOptions): string {
  const shapeColors = part.shapes.map(hexColorOf);
  const colors = [...new Set(shapeColors)];
  const colorIndexes = shapeColors.map((color) => colors.indexOf(color));
  const vertices = Array.from({ length: part.positions.length / 3 }, (_, corner) => {
    const [x, y, z] = cornerOf(part, corner).map((value) => Number(value.toPrecision(9)));
    return `<vertex x="${x}" y="${y}" z="${z}"/>`;
  });
  const triangles = Array.from(part.shapeIndexes, (shape, triangle) => {
    const [a, b, c] = part.triangles.subarray(3 * triangle, 3 * triangle + 3);
    const color = colorIndexes[shape] ? ` pid="1" p1="${colorIndexes[shape]}"` : '';
    return `<triangle v1="${a}" v2="${b}" v3="${c}"${color}/>`;
  });
  return `${DECLARATION}
<model unit="${UNITS[units]}" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">
<metadata name="Title">${xmlText(name)}</metadata>
<metadata name="Application">Shapewright</metadata>
<resources>
<basematerials id="1">${colors.map((color) => `<base name="${color}" displaycolor="${color}"/>`).join('')}</basematerials>
<object id="2" type="model" name="${xmlText(name)}" pid="1" pindex="0"><mesh>
<vertices>
${vertices.join('\n')}
</vertices>
<triangles>
${triangles.join('\n')}
</triangles>
</mesh></object>
</resources>
<build><item objectid="2"/></build>
</model>`;
}
