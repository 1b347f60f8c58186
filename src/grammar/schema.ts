/** The one description of a file's keys and their types: reading, checking and the JSON Schema all come from it. */

import * as z from 'zod/mini';
import { UNIT_NAMES } from '../expressions/units.ts';
import { ROLES, TYPE_NAMES } from '../geometry/element.ts';
import { ELEMENT_TYPES } from '../geometry/element-types.ts';
import type { Field } from '../geometry/fields.ts';
import { POSE_KEYS } from '../geometry/frame.ts';
import { LIMITS } from './limits.ts';
import { MATERIAL_NAMES } from './materials.ts';
import { PART_KINDS } from './part-description.ts';
import { DEFAULT_MODE_COUNT, STUDY_TYPES, SUPPORT_TYPES } from './studies.ts';

export const FORMAT_VERSION = 1;

/** A key that may be left out, and what an editor says about it. */
function key<T extends z.ZodMiniType>(schema: T, description: string): z.ZodMiniOptional<T> {
  const optional = z.optional(schema);
  z.globalRegistry.add(optional, { description });
  return optional;
}

const positive = z.number().check(z.positive());
const count = z.number().check(z.nonnegative(), z.multipleOf(1));
const texts = z.array(z.string());

const range = z
  .strictObject({
    value: z.number().register(z.globalRegistry, { description: 'The value drawn in the editor' }),
    min: key(z.number(), 'The least value, included'),
    max: key(z.number(), 'The greatest value, included'),
    step: key(positive, 'Values lie on this step, counted from min'),
  })
  .register(z.globalRegistry, { id: 'range' });

const value = z.union([z.number(), z.string(), range]).register(z.globalRegistry, { id: 'value' });

function schemaOf(field: Field): z.ZodMiniType {
  switch (field.form) {
    case 'number':
      return value;
    case 'setting':
      return field.of === 'boolean' ? z.boolean() : z.string();
    case 'list':
      return z.array(schemaOf(field.item)).check(z.minLength(field.least), z.maxLength(LIMITS.profileCorners));
    case 'record':
      return z.strictObject(
        Object.fromEntries(
          Object.entries(field.members).map(([name, member]) => {
            const schema = schemaOf(member);
            return [name, member.form === 'number' || member.form === 'setting' ? z.optional(schema) : schema];
          }),
        ),
      );
    case 'tuple': {
      const items = field.items.map(schemaOf);
      if (items.every((item) => item === value))
        return z.array(value).check(z.minLength(field.least), z.maxLength(items.length));
      const [first, ...rest] = items.map((item, k) => (k < field.least ? item : z.optional(item)));
      return z.tuple([first, ...rest]);
    }
  }
}

/** The keys of all types, single numbers first. Types that share a key give it the same form. */
function dataKeys() {
  const fields = TYPE_NAMES.flatMap((type) =>
    Object.entries(ELEMENT_TYPES[type].fields).map(([name, field]) => ({ type, name, field })),
  ).sort((a, b) => Number(b.field.form === 'number') - Number(a.field.form === 'number'));
  const owners = (name: string): string => fields.flatMap((each) => (each.name === name ? each.type : [])).join(', ');
  return Object.fromEntries(
    fields.map(({ name, field }) => [name, key(schemaOf(field), field.description ?? `A size of: ${owners(name)}`)]),
  );
}

const element = z
  .strictObject({
    id: key(z.string(), 'Expressions name its values as ID.key'),
    type: key(z.enum(TYPE_NAMES), 'Required unless the element is like another'),
    like: key(z.string(), 'On a right side: copies everything from the matched element with this id'),
    repeat: key(value, 'Makes this many elements, with i = 0, 1, ... in their expressions'),
    ...dataKeys(),
    ...Object.fromEntries(POSE_KEYS.map((name, k) => [name, key(value, k < 3 ? 'Position' : 'A turn in degrees')])),
    mirrored: key(z.boolean(), 'Mirrors the element in its own xz plane'),
    label: key(z.nullable(z.string()), 'On a left side, "*" matches any label or none'),
    role: key(z.enum(ROLES), 'add is material, cut is a hole, guide is only seen and matched'),
    color: key(z.nullable(z.string()), 'A colour such as "#3b82f6" or "steelblue"'),
  })
  .register(z.globalRegistry, { id: 'element' });

const side = () => z.array(element).check(z.maxLength(LIMITS.sideElements));

const tolerance = key(
  z.strictObject({ length: key(positive, "In the grammar's units"), angle: key(positive, 'In degrees') }),
  'Values this close are equal',
);

const rule = z.strictObject({
  name: key(z.string(), 'Stages name the rule by this'),
  description: key(z.string(), 'What the rule does'),
  enabled: key(z.boolean(), 'Runs pass over a rule that is not enabled'),
  weight: key(z.number().check(z.nonnegative()), 'Its share of the draws in a stage of random order'),
  tolerance,
  lhs: side().register(z.globalRegistry, { description: 'The left side; its first element is the reference' }),
  rhs: key(side(), 'The right side; empty to delete'),
  variables: key(z.record(z.string(), value), 'Right-side values that are drawn once per application'),
  when: key(z.string(), 'An expression that must be true of the match'),
  unless: key(side(), 'The match fails if any one of these is in the design'),
  match: key(
    z.strictObject({
      symmetry: key(z.boolean(), 'A solid matches in every frame that describes the same solid'),
      reflect: key(z.boolean(), 'A match may mirror'),
      scale: key(z.boolean(), 'A match may scale uniformly'),
    }),
    'What a match may do besides turning and moving',
  ),
  avoid: key(texts, 'Labels of solids that a new solid must not enter; "*" is every add solid'),
  within: key(z.string(), 'The label of the solids inside one of which each new solid must lie'),
});

export const stageSchema = z.strictObject({
  rules: key(texts, 'Names of rules; all enabled rules if left out'),
  steps: key(z.union([count, z.string()]), 'A number, or an expression of parameters; 10 if left out'),
  order: key(z.enum(['list', 'priority', 'random']), 'How the next rule is chosen'),
  pick: key(z.enum(['random', 'newest', 'oldest', 'all']), 'How the match is chosen'),
});

const vector = () => z.array(value).check(z.minLength(3), z.maxLength(3));

const region = {
  on: key(z.string(), "A label: the part's surface in or on its solids"),
  face: key(z.union([z.string(), texts]), 'Only these named faces of those solids'),
};

const support = z.strictObject({
  ...region,
  type: key(z.enum(SUPPORT_TYPES), "fixed holds in every direction, sliding only along the surface's normal"),
});

const load = z.strictObject({
  ...region,
  force: key(vector(), 'The total in N, spread evenly'),
  moment: key(vector(), "The total in N·m, spread linearly about the region's centroid"),
  pressure: key(value, 'In MPa; positive pushes on the surface'),
  bearing: key(vector(), 'A force in N that pushes only where the surface faces it, as a pin does in its bore'),
  arc: key(value, 'The degrees over which a bearing force is spread; 180 if left out'),
  acceleration: key(vector(), 'A body force in m/s²; gravity is [0, 0, -9.81]'),
  spin: key(value, 'Revolutions a minute about the z axis'),
  temperature: key(value, 'In °C'),
  power: key(value, 'The total in W, spread evenly'),
  insulated: key(z.boolean(), 'No heat passes the surface'),
  convection: key(value, 'A heat transfer coefficient in W/(m²·K)'),
  air: key(vector(), "The air's velocity in m/s; [0, 0, 0] is still air"),
  ambient: key(value, "The air's temperature in °C"),
});

const study = z.strictObject({
  name: z.string().register(z.globalRegistry, { description: 'Its results are given under this name' }),
  type: z.enum(STUDY_TYPES),
  supports: key(z.array(support).check(z.maxLength(LIMITS.loads)), 'Where the part is held'),
  loads: key(z.array(load).check(z.maxLength(LIMITS.loads)), 'What acts on the part'),
  count: key(value, `How many modes to find; ${DEFAULT_MODE_COUNT} if left out`),
  averageOver: key(value, 'The diameter of the ball in which the stress at a sharp corner is averaged'),
});

const material = z.strictObject({
  density: positive,
  conductivity: positive,
  youngsModulus: key(positive, 'In MPa'),
  poissonsRatio: key(z.number().check(z.gt(-1), z.lt(0.5)), 'Above -1 and below 0.5'),
  yieldStrength: key(positive, 'In MPa'),
});

export const documentSchema = z
  .strictObject({
    $schema: key(z.string(), 'Where an editor finds this schema'),
    format: z.literal('shapewright'),
    version: z.literal(FORMAT_VERSION),
    name: key(z.string(), "The grammar's name"),
    description: key(z.string(), 'What the grammar derives'),
    units: key(z.enum(UNIT_NAMES), 'Of lengths; mm if left out'),
    dimensions: key(z.literal([2, 3]), 'With 2, rules turn only about z'),
    tolerance,
    parameters: key(z.record(z.string(), z.union([z.number(), range])), 'Named numbers for every expression'),
    design: key(z.array(element).check(z.maxLength(LIMITS.elements)), 'The initial design'),
    rules: key(z.array(rule).check(z.maxLength(LIMITS.rules)), 'Each replaces its left side by its right side'),
    stages: key(z.array(stageSchema).check(z.maxLength(LIMITS.rules)), 'Run one after another'),
    nonterminals: key(texts, 'Labels that mark a design as unfinished'),
    material: key(
      z.union([z.enum(MATERIAL_NAMES), material]),
      'What the part is made of: a name, or its density in kg/m³, conductivity in W/(m·K) and what studies need',
    ),
    cooling: key(
      z.strictObject({
        convection: key(positive, 'The heat transfer coefficient in W/(m²·K); 25 if left out'),
        temperatureRise: key(positive, 'Of the base above the air, in K; 50 if left out'),
      }),
      'What the heat shed is estimated for',
    ),
    part: key(
      z.strictObject({
        kind: key(z.enum(PART_KINDS), 'Decides which measurements are shown first; general if left out'),
        spokes: key(texts, 'Labels of the solids of which the least section is measured'),
        fins: key(texts, 'Labels of the solids that carry heat from the base to the air'),
        covered: key(texts, 'Labels of the cuts in which another part sits, so that no air reaches their faces'),
      }),
      'What kind of part the grammar makes. Without it, English words in the labels tell',
    ),
    studies: key(z.array(study).check(z.maxLength(LIMITS.studies)), 'Stress, vibration and heat, for simulate'),
    goals: key(
      z.strictObject({
        minimize: key(texts, 'Expressions over measurements and parameters'),
        maximize: key(texts, 'Expressions over measurements and parameters'),
        constraints: key(texts, 'Conditions that a design must meet'),
      }),
      'What a search aims for',
    ),
    derivation: key(
      z.strictObject({ seed: z.number(), applied: count, stopped: z.enum(['steps', 'no-match', 'limit']) }),
      'How a derived design came about',
    ),
  })
  .register(z.globalRegistry, { title: 'Shapewright grammar' });
