/** Walks a FreeCAD document's tree from its top, gathering the primitives with the placements of all that holds them. */

import { isName } from '../../expressions/parse.ts';
import { MILLIMETRES_PER_UNIT, type Units } from '../../expressions/units.ts';
import { enters } from '../../geometry/collision.ts';
import { type Element, isSolid, placeShape, type Role, resized } from '../../geometry/element.ts';
import { ELEMENT_TYPES } from '../../geometry/element-types.ts';
import { type Frame, identity, invert, multiply } from '../../geometry/frame.ts';
import { DEFAULT_TOLERANCE } from '../../geometry/tolerance.ts';
import { dot, norm, unit } from '../../geometry/vector.ts';
import { countText, LIMITS } from '../../grammar/limits.ts';
import { InputError } from '../../grammar/problem.ts';
import type { Imported } from '../common/options.ts';
import { type FreeCadObject, readObjects, Unsupported } from './objects.ts';
import { PRIMITIVES, type Primitive } from './primitives.ts';

/** For each kind of container, the properties that list what it takes in. */
const CONTENTS = new Map([
  ['App::Part', ['Group']],
  ['App::DocumentObjectGroup', ['Group']],
  ['App::LinkGroup', ['ElementList']],
  ['PartDesign::Body', ['Group']],
  ['Part::Compound', ['Links']],
  ['Part::Compound2', ['Links']],
  ['Part::Fuse', ['Base', 'Tool']],
  ['Part::MultiFuse', ['Shapes']],
  ['Part::Cut', ['Base', 'Tool']],
  ['Part::Common', ['Base', 'Tool']],
  ['Part::MultiCommon', ['Shapes']],
  ['Part::Fillet', ['Base']],
  ['Part::Chamfer', ['Base']],
]);

/** These only keep things together. Any other container uses up its contents, which FreeCAD then hides. */
const GROUPS = ['App::Part', 'App::DocumentObjectGroup', 'App::LinkGroup'];
/** The axes and planes that FreeCAD gives every Part container. */
const ORIGIN_PARTS = ['App::Origin', 'App::Line', 'App::Plane', 'App::Point'];
/** Checking that each cut keeps to its own base compares every pair. */
const PAIRS_AT_MOST = 20_000;

interface Place {
  frame: Frame;
  role: Role;
  depth: number;
}

export function readFreeCad(bytes: Uint8Array, units: Units): Imported {
  return new Reading(readObjects(bytes), 1 / MILLIMETRES_PER_UNIT[units]).result();
}

const contentsOf = (object: FreeCadObject): string[] => object.links(...(CONTENTS.get(object.type) ?? []));

class Reading {
  private readonly objects: Map<string, FreeCadObject>;
  private readonly scale: number;
  private readonly usedUp: Set<string>;
  private readonly elements: Element[] = [];
  private readonly notes = new Set<string>();
  private readonly copies = new Map<string, number>();
  private readonly reached = new Set<FreeCadObject>();
  /** Places in `elements`: a Cut's base runs from `start` to `tool`, and its tool from there to `end`. */
  private readonly cuts: { object: FreeCadObject; start: number; tool: number; end: number }[] = [];
  private visits = 0;

  constructor(objects: Map<string, FreeCadObject>, scale: number) {
    this.objects = objects;
    this.scale = scale;
    this.usedUp = new Set([...objects.values()].filter(({ type }) => !GROUPS.includes(type)).flatMap(contentsOf));
  }

  result(): Imported {
    const all = [...this.objects.values()].filter(({ type }) => !ORIGIN_PARTS.includes(type));
    const held = new Set(all.flatMap(contentsOf));
    const tops = all.filter(({ name }) => !held.has(name));
    for (const top of tops) this.takeShown(top, { frame: identity(), role: 'add', depth: 0 });
    for (const object of all) if (!this.reached.has(object)) this.leaveOut(object, 'is inside something left out');
    this.noteStrayCuts();
    if (this.elements.length) return { elements: this.elements, notes: [...this.notes] };
    throw new InputError(['the FreeCAD document has no Part primitive to take', ...this.notes].slice(0, 20).join('\n'));
  }

  private leaveOut(object: FreeCadObject, why: string): void {
    this.notes.add(`${object} is left out: it ${why}.`);
  }

  private takeShown(object: FreeCadObject, place: Place): void {
    const before = this.elements.length;
    this.take(object, object.hidden ? { ...place, role: 'guide' } : place);
    if (object.hidden && this.elements.length > before)
      this.notes.add(`${object} is hidden, so it is taken as a guide.`);
  }

  private take(object: FreeCadObject, place: Place): void {
    if (place.depth > LIMITS.nesting)
      throw new InputError(`the objects are nested more than ${LIMITS.nesting} deep, or ${object} holds itself`);
    if (++this.visits > LIMITS.freecadObjects)
      throw new InputError(`with its links, the document has more than ${countText(LIMITS.freecadObjects)} objects`);
    this.reached.add(object);
    try {
      const inside = { ...place, frame: multiply(place.frame, object.placement()), depth: place.depth + 1 };
      const primitive = PRIMITIVES.get(object.type);
      if (primitive) this.elements.push(this.elementOf(object, primitive(object), inside));
      else this.takeContents(object, inside);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      this.leaveOut(object, error.message);
    }
  }

  private targets(object: FreeCadObject, names: string[]): FreeCadObject[] {
    if (names.some((name) => !this.objects.has(name))) this.notes.add(`${object} holds an object that the file lacks.`);
    return names.flatMap((name) => this.objects.get(name) ?? []);
  }

  private takeContents(object: FreeCadObject, place: Place): void {
    const { type } = object;
    const takeAll = (names: string[], where: Place): void => {
      for (const target of this.targets(object, names)) this.take(target, where);
    };
    if (GROUPS.includes(type)) {
      const members = contentsOf(object).filter((name) => !this.usedUp.has(name));
      for (const member of this.targets(object, members)) this.takeShown(member, place);
    } else if (type === 'Part::Cut') {
      const start = this.elements.length;
      takeAll(object.links('Base'), place);
      const tool = this.elements.length;
      if (place.role === 'cut') this.notes.add(`${object} is itself cut away, so its own tool is taken as a guide.`);
      takeAll(object.links('Tool'), { ...place, role: place.role === 'add' ? 'cut' : 'guide' });
      this.cuts.push({ object, start, tool, end: this.elements.length });
    } else if (type.endsWith('Common')) {
      this.notes.add(`${object} is an intersection, which a design cannot state; its solids are taken as guides.`);
      takeAll(contentsOf(object), { ...place, role: 'guide' });
    } else if (type === 'Part::Mirroring') {
      takeAll(object.links('Source'), { ...place, frame: multiply(place.frame, mirrorOf(object)) });
    } else if (type === 'App::Link') this.takeLinked(object, place);
    else if (CONTENTS.has(type) && type !== 'PartDesign::Body') {
      if (/Fillet|Chamfer/.test(type)) this.notes.add(`${object} is taken with its edges left sharp.`);
      takeAll(contentsOf(object), place);
    } else throw new Unsupported('is no Part primitive');
  }

  /** A link's placement replaces that of its target, unless it says to build on it. */
  private takeLinked(link: FreeCadObject, place: Place): void {
    if (link.text('LinkedObject', 'file')) throw new Unsupported('links to another file');
    if (link.number('ElementCount', 0)) throw new Unsupported('is an array');
    if (link.vector('ScaleVector', 1).some((factor) => factor !== 1)) throw new Unsupported('is scaled');
    const [target] = this.targets(link, link.links('LinkedObject'));
    if (!target) throw new Unsupported('links to nothing');
    const builds = link.text('LinkTransform') === 'true';
    this.take(target, builds ? place : { ...place, frame: multiply(place.frame, invert(target.placement())) });
  }

  private elementOf(object: FreeCadObject, primitive: Primitive, place: Place): Element {
    const shape = resized(primitive.shape, this.scale);
    const { type } = shape;
    const fault = ELEMENT_TYPES[type].fault(shape, DEFAULT_TOLERANCE);
    if (fault) throw new Unsupported(`would be a ${type} whose ${fault.key} ${fault.message}`);
    const frame = multiply(place.frame, primitive.frame ?? identity());
    for (const at of [3, 7, 11]) frame[at] *= this.scale;
    return placeShape({ ...shape, role: place.role }, frame, this.idFor(object));
  }

  /** FreeCAD's label becomes the id, not the label: labels take part in matching, and FreeCAD's are all different. */
  private idFor({ label }: FreeCadObject): string {
    const word = label
      .normalize('NFC')
      .replace(/[^\p{L}\p{M}\d]+/gu, '_')
      .slice(0, 60);
    const stem = isName(word) && word !== 'world' ? word : `_${word}`;
    let id = stem;
    while (this.copies.has(id)) {
      const count = (this.copies.get(stem) ?? 1) + 1;
      this.copies.set(stem, count);
      id = `${stem}_${count}`;
    }
    this.copies.set(id, 1);
    return id;
  }

  /** In FreeCAD a tool cuts only its base. In a design it cuts every solid. */
  private noteStrayCuts(): void {
    const count = (role: Role): number => this.elements.filter((element) => element.role === role).length;
    if (count('cut') * count('add') > PAIRS_AT_MOST) {
      this.notes.add("Here each Cut's tool cuts every solid that it reaches, not only its own base.");
      return;
    }
    for (const { object, start, tool, end } of this.cuts) {
      const tools = this.elements.slice(tool, end).filter(({ type, role }) => role === 'cut' && isSolid(type));
      const others = tools.length ? this.elements.toSpliced(start, end - start) : [];
      const hit = others.filter(
        (other) =>
          other.role === 'add' && isSolid(other.type) && tools.some((cut) => enters(cut, other, DEFAULT_TOLERANCE)),
      );
      if (hit.length) this.notes.add(`Here the tool of ${object} also cuts ${hit.map(({ id }) => id).join(', ')}.`);
    }
  }
}

function mirrorOf(object: FreeCadObject): Frame {
  if (!norm(object.vector('Normal'))) throw new Unsupported('has no mirror plane');
  const normal = unit(object.vector('Normal'));
  const offset = dot(normal, object.vector('Base'));
  return Float64Array.from(
    normal.flatMap((a, i) => [...normal.map((b, j) => Number(i === j) - 2 * a * b), 2 * a * offset]),
  );
}
