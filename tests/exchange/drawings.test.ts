import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readDxf } from '../../src/exchange/dxf/read.ts';
import { writeDxf } from '../../src/exchange/dxf/write.ts';
import { readSvg } from '../../src/exchange/svg/read.ts';
import { writeSvg } from '../../src/exchange/svg/write.ts';
import { endsOf } from '../../src/geometry/element.ts';
import { frameOf } from '../../src/geometry/frame.ts';
import { distance } from '../../src/geometry/vector.ts';
import { InputError } from '../../src/grammar/problem.ts';
import { transformed } from '../../src/lines/algebra.ts';
import { farFrames, isSameShape, latticeShapes, line, point, polygon, square } from '../lines/shapes.ts';

const bytes = (text) => new TextEncoder().encode(text);
const expectShape = ({ elements }, shape) =>
  expect(isSameShape(elements, shape), JSON.stringify(elements.map(endsOf))).toBe(true);
const corners = ({ elements }) => elements.flatMap(endsOf);

const page = (body, head = 'width="100mm" height="100mm" viewBox="0 0 100 100"') =>
  `<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" ${head}>\n${body}\n</svg>`;
const svg = (body, head, units = 'mm') => readSvg(bytes(page(body, head)), units);

/** Groups are written `code=value`. */
const groups = (text) =>
  text
    .trim()
    .split(/\s+/)
    .map((pair) => pair.replace('=', '\n'))
    .join('\n');
const sheet = (entities, { blocks = '', units = 4, layers = '' } = {}) =>
  `${groups(`0=SECTION 2=HEADER 9=$INSUNITS 70=${units} 0=ENDSEC 0=SECTION 2=TABLES 0=TABLE 2=LAYER ${layers} 0=ENDTAB 0=ENDSEC
    0=SECTION 2=BLOCKS ${blocks} 0=ENDSEC 0=SECTION 2=ENTITIES ${entities} 0=ENDSEC 0=EOF`)}\n`;
const dxf = (entities, options) => readDxf(bytes(sheet(entities, options)), 'mm');
const LINE = '0=LINE 10=0 20=0 11=1 21=0';

describe('reading SVG', () => {
  test.each([
    '<rect x="10" y="70" width="20" height="20"/>',
    '<polygon points="10,70 30,70 30,90 10,90"/>',
    '<polyline points="10 70 30 70 30 90"/><path d="M30 90H10V70"/>',
    '<path d="m10 70h10 10v20l-20 0z"/>',
    '<rect x="1cm" y="70%" width="20" height="20" transform="translate(-27.795275590551)"/>',
    '<g transform="translate(30,70) rotate(90)"><rect width="2" height="2" transform="scale(10)"/></g>',
    '<defs><rect id="a" width="20" height="20"/></defs><use xlink:href="#a" x="10" y="70"/>',
    '<symbol id="a" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol><use href="#a" y="70" width="40" height="20"/>',
  ])('%s', (body) => expectShape(svg(body), square(10, 10, 20)));

  test('lengths come out in the units of the grammar', () => {
    const rectangle = '<rect width="72" height="72"/>';
    expectShape(svg(rectangle, 'width="72pt" height="72pt" viewBox="0 0 72 72"'), square(0, 0, 25.4));
    expectShape(svg(rectangle, 'width="1in" viewBox="0 0 72 72"', 'cm'), square(0, 0, 2.54));
    const unitless = svg(rectangle, 'viewBox="0 0 72 72"');
    expectShape(unitless, square(0, 0, 72));
    expect(unitless.notes.join()).toMatch(/no physical size/);
  });

  test('curves are flattened, and the user is told of that and of what is left out', () => {
    const read =
      svg(`<style>.off{display:none}</style><circle cx="50" cy="50" r="20"/><path d="M30 50a20 20 0 0 0 40 0"/>
      <text>north</text><line class="off" x2="9"/>`);
    for (const corner of corners(read)) expect(distance(corner, [50, 50, 0])).toBeCloseTo(20, 1);
    expect(read.notes).toEqual([
      '3 curves were flattened into straight lines.',
      'Left out: text (1), hidden items (1).',
    ]);
  });

  test('entities that the file declares are read, and none is fetched', () => {
    const declaring = (entity) => bytes(`<!DOCTYPE svg [<!ENTITY n ${entity}>]><svg><line x2="&n;"/></svg>`);
    expectShape(readSvg(declaring('"5"'), 'mm'), [line([0, 0], [5, 0])]);
    expect(() => readSvg(declaring('SYSTEM "five.txt"'), 'mm')).toThrow(InputError);
  });

  test.each([
    ['<g id="a"><use href="#a"/></g>', /holds itself/],
    ['<line id="wall" x2="wide"/>', /<line id="wall">: x2 must be a length/],
    ['<path d="M0 0L5"/>', /<path>: its outline/],
    ['<g>', /^line \d/],
    ['<text>only</text>', /no lines or points. Left out: text/],
  ])('%s is refused', (body, message) => expect(() => svg(body)).toThrow(message));
});

describe('reading DXF', () => {
  test.each([
    '0=LWPOLYLINE 90=4 70=1 10=1 20=1 10=3 20=1 10=3 20=3 10=1 20=3',
    '0=LWPOLYLINE 90=4 70=1 10=-1 20=1 10=-3 20=1 10=-3 20=3 10=-1 20=3 210=0 220=0 230=-1',
    '0=POLYLINE 70=1 0=VERTEX 10=1 20=1 0=VERTEX 10=3 20=1 0=VERTEX 10=3 20=3 0=VERTEX 10=1,0 20=3 0=SEQEND',
    '0=POLYLINE 70=1 0=VERTEX 10=1 20=1 0=VERTEX 10=3 20=1 0=VERTEX 10=3 20=3 0=VERTEX 10=1 20=3',
    '0=solid 10=1 20=1 11=3 21=1 12=1 22=3 13=3 23=3',
  ])('%s', (entities) => expectShape(dxf(entities), square(1, 1, 2)));

  test('blocks are placed, turned, stretched, nested and repeated', () => {
    const blocks = `0=BLOCK 2=__proto__ 10=1 20=0 ${LINE} 0=ENDBLK 0=BLOCK 2=Pair 0=INSERT 2=__proto__ 71=2 45=1 0=ENDBLK`;
    const read = dxf('0=INSERT 2=PAIR 10=10 20=10 41=3 42=2 50=90', { blocks });
    expectShape(read, [line([10, 7], [10, 10]), line([8, 7], [8, 10])]);
  });

  test('lengths come out in the units of the grammar', () => {
    expectShape(dxf(LINE, { units: 2 }), [line([0, 0], [304.8, 0])]);
    expect(dxf(LINE, { units: 0 }).notes.join()).toMatch(/no units/);
  });

  test.each([
    '0=ARC 10=0 20=0 40=5 50=0 51=90',
    '0=LWPOLYLINE 10=5 20=0 42=0.41421356237 10=0 20=5',
    '0=LWPOLYLINE 10=0 20=5 42=-0.41421356237 10=5 20=0',
    '0=ELLIPSE 10=0 20=0 11=5 21=0 40=1 41=0 42=1.5707963268',
    '0=SPLINE 71=2 40=0 40=0 40=0 40=1 40=1 40=1 10=5 20=0 41=1 10=5 20=5 41=0.70710678119 10=0 20=5 41=1',
  ])('%s is a quarter circle', (entity) => {
    const read = dxf(entity);
    for (const [x, y] of corners(read))
      expect([Math.hypot(x, y), Math.min(x, y, 0)]).toEqual([expect.closeTo(5, 6), expect.closeTo(0, 6)]);
    expect(read.elements.reduce((sum, element) => sum + distance(...endsOf(element)), 0)).toBeCloseTo(2.5 * Math.PI, 1);
    expect(read.notes).toEqual(['One curve was flattened into straight lines.']);
  });

  test('a point takes the name of its layer, and what is not taken is listed', () => {
    const read = dxf(`0=POINT 8=Door 10=1 20=2 0=HATCH 0=TEXT 1=north ${LINE} 8=Old`, {
      layers: '0=LAYER 2=old 62=-7',
    });
    expectShape(read, [point([1, 2], 'Door')]);
    expect(read.notes).toEqual(['Left out: HATCH (1), TEXT (1), hidden items (1).']);
  });

  test.each([
    [sheet('0=INSERT 2=A', { blocks: '0=BLOCK 2=A 0=INSERT 2=A 0=ENDBLK' }), /holds itself/],
    [sheet('0=INSERT 2=A 70=30000 71=30000', { blocks: `0=BLOCK 2=A ${LINE} 0=ENDBLK` }), /more than the limit/],
    [sheet('0=LINE 10=left'), /^line \d+: a number is expected here, not "left"/],
    [sheet(LINE).slice(0, -20), /cut short/],
    ['AutoCAD Binary DXF\r\n', /ASCII/],
  ])('damaged file %# is refused', (text, message) => expect(() => readDxf(bytes(text), 'mm')).toThrow(message));
});

describe.each([
  ['SVG', writeSvg, readSvg, false],
  ['DXF', writeDxf, readDxf, true],
])('%s', (_, write, read, space) => {
  const labels = [null, ' wall 1', '"><script>&amp;\\U+0041 壁'];

  test('what is written is read back, with its labels, also far from the origin and in other units', () => {
    const property = fc.property(latticeShapes({ least: 1, labels, space }), farFrames(space), (shape, frame) => {
      const design = transformed(shape, frame);
      expectShape(read(write(design, { units: 'cm' }), 'mm'), transformed(design, frameOf({}), 10));
    });
    fc.assert(property, { seed: 7, numRuns: 40 });
  });

  const sample = new TextDecoder().decode(write([...polygon([0, 0], [4, 0], [1, 3]), point([1, 1], 'é')], {}));

  test('the encoding and the line ends do not matter', () => {
    const expected = read(bytes(sample), 'mm');
    for (const saved of [
      Buffer.from(`\uFEFF${sample}`, 'utf16le'),
      Buffer.from(sample.replace(/\r?\n/g, '\r'), 'latin1'),
    ])
      expect(read(saved, 'mm')).toEqual(expected);
  });

  test('a damaged file ends in a drawing or a named error', () => {
    const words = sample.split(/(?<=[\s"])/);
    const damage = fc.tuple(
      fc.nat(words.length),
      fc.nat(6),
      fc.constantFrom('', '0\n', '1e999', 'NaN', '<', '"', ...words),
    );
    const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (damages) => {
      const text = damages.reduce((left, [at, count, word]) => left.toSpliced(at, count, word), words).join('');
      try {
        expect(
          corners(read(bytes(text), 'mm'))
            .flat()
            .every(Number.isFinite),
        ).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});
