/** The objects of a FreeCAD file, which is a zip with a Document.xml. The shapes stored beside it are never read. */
import { quoted } from '../../expressions/suggest.ts';
import { type Frame, identity, type Vector } from '../../geometry/frame.ts';
import { LIMITS, megabytesText } from '../../grammar/limits.ts';
import { InputError } from '../../grammar/problem.ts';
import { decodeText } from '../../grammar/text.ts';
import { isZip, unzipSafely } from '../../grammar/zip.ts';
import { descendantsOf, parseXml, type Tag } from '../common/xml.ts';

/** Why one object cannot be taken. It completes a sentence that starts with the object's name. */
export class Unsupported extends Error {}

export class FreeCadObject {
  readonly name: string;
  readonly type: string;
  /** For each property, the tag that holds its value. */
  private readonly values = new Map<string, Tag>();

  constructor(name: string, type: string, data: Tag | undefined) {
    this.name = name;
    this.type = type;
    for (const { attributes, children } of childNamed(data, 'properties')?.children ?? [])
      if (children.length) this.values.set(attributes.get('name') ?? '', children[0]);
  }

  /** The name that FreeCAD's tree shows. */
  get label(): string {
    return this.text('Label') || this.name;
  }

  get hidden(): boolean {
    return this.text('Visibility') === 'false';
  }

  has(property: string): boolean {
    return this.values.has(property);
  }

  text(property: string, attribute = 'value'): string | undefined {
    return this.values.get(property)?.attributes.get(attribute);
  }

  /** Lengths are stored in millimetres and angles in degrees, whatever the user sees. */
  number(property: string, missing?: number, attribute = 'value'): number {
    const text = this.text(property, attribute)?.trim();
    const value = text ? Number(text) : missing;
    if (value === undefined || !(Math.abs(value) < 1e12)) throw new Unsupported(`has no usable number for ${property}`);
    return value;
  }

  vector(property: string, missing?: number): Vector {
    return ['valuex', 'valuey', 'valuez'].map((axis) => this.number(property, missing, axis)) as Vector;
  }

  /** The names of the objects that these properties point to. */
  links(...properties: string[]): string[] {
    const tags = properties.flatMap((property) => this.values.get(property) ?? []).flatMap(descendantsOf);
    return tags.flatMap(({ name, attributes }) => {
      const target = name === 'link' ? attributes.get('value') : name === 'xlink' && attributes.get('name');
      return target || [];
    });
  }

  placement(): Frame {
    if (!this.has('Placement')) return identity();
    const read = (attribute: string): number => this.number('Placement', undefined, attribute);
    const turn = ['q0', 'q1', 'q2', 'q3'].map(read);
    const length = Math.hypot(...turn);
    if (!length) throw new Unsupported('has a placement with no rotation');
    const [x, y, z, w] = turn.map((part) => part / length);
    return Float64Array.from([
      ...[1 - 2 * (y * y + z * z), 2 * (x * y - z * w), 2 * (x * z + y * w), read('px')],
      ...[2 * (x * y + z * w), 1 - 2 * (x * x + z * z), 2 * (y * z - x * w), read('py')],
      ...[2 * (x * z - y * w), 2 * (y * z + x * w), 1 - 2 * (x * x + y * y), read('pz')],
    ]);
  }

  toString(): string {
    return `${quoted(this.label)} (${this.type.slice(0, 60)})`;
  }
}

const childNamed = (tag: Tag | undefined, name: string): Tag | undefined =>
  tag?.children.find((child) => child.name === name);

/** By their internal names, in the file's order. */
export function readObjects(bytes: Uint8Array): Map<string, FreeCadObject> {
  const [, xml] = (isZip(bytes) && [...unzipSafely(bytes)].find(([name]) => /^document\.xml$/i.test(name))) || [];
  if (!xml) throw new InputError('the file is not a FreeCAD document, which is a zip with a Document.xml');
  if (xml.length > LIMITS.freecadBytes) {
    const [size, limit] = [xml.length, LIMITS.freecadBytes].map(megabytesText);
    throw new InputError(`the FreeCAD document describes its objects in ${size}; the limit is ${limit}`);
  }
  const document = parseXml(decodeText(xml), 'FreeCAD document').find(({ name }) => name === 'document');
  const listed = childNamed(document, 'objects');
  if (!listed) throw new InputError('the FreeCAD document has no list of objects');
  const data = new Map(childNamed(document, 'objectdata')?.children.map((tag) => [tag.attributes.get('name'), tag]));
  const objects = new Map<string, FreeCadObject>();
  for (const { name: tag, attributes } of listed.children) {
    const name = attributes.get('name');
    if (tag === 'object' && name)
      objects.set(name, new FreeCadObject(name, attributes.get('type') ?? '', data.get(name)));
  }
  return objects;
}
