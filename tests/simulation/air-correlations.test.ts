import { describe, expect, it } from 'vitest';
import { speedUnder } from '../../src/simulation/heat/air/cooling.ts';
import { barCohenRohsenow } from '../../src/simulation/heat/air/correlations/bar-cohen-rohsenow.ts';
import { churchillBernstein } from '../../src/simulation/heat/air/correlations/churchill-bernstein.ts';
import { levelCylinder, uprightPlate } from '../../src/simulation/heat/air/correlations/churchill-chu.ts';
import { filmAt } from '../../src/simulation/heat/air/correlations/film.ts';
import { flatPlate } from '../../src/simulation/heat/air/correlations/flat-plate.ts';
import { rowLoss } from '../../src/simulation/heat/air/correlations/gaddis-gnielinski.ts';
import { channelLoss, ductFriction } from '../../src/simulation/heat/air/correlations/muzychka-yovanovich.ts';
import { slenderCylinderGain } from '../../src/simulation/heat/air/correlations/popiel.ts';
import { teertstra } from '../../src/simulation/heat/air/correlations/teertstra.ts';
import { zukauskas } from '../../src/simulation/heat/air/correlations/zukauskas.ts';
import { expectWithin } from './air-parts.ts';

describe('the correlations for air', () => {
  it.each([
    [300, 0.0263, 15.89e-6, 0.71],
    [400, 0.0338, 26.41e-6, 0.69],
    [600, 0.0469, 52.69e-6, 0.685],
  ])("have the properties of Incropera's table at %d K", (kelvin, conductivity, viscosity, prandtl) => {
    const film = filmAt(kelvin - 263.15, kelvin - 283.15);
    expectWithin(film.conductivity, conductivity, 0.015);
    expectWithin(film.viscosity, viscosity, 0.03);
    expectWithin(film.prandtl, prandtl, 0.015);
  });

  it('give the worked values of the ht library', () => {
    expect(uprightPlate(0.69 * 2.63e9, 0.69)).toBeCloseTo(147.16185, 4);
    expect(levelCylinder(0.69 * 2.63e9, 0.69)).toBeCloseTo(139.13494, 4);
    expect(churchillBernstein(6071, 0.7)).toBeCloseTo(40.63709, 4);
    expect(uprightPlate(0.7e10, 0.7) * slenderCylinderGain(1e10, 2.5, 0.7)).toBeCloseTo(228.8979, 3);
    expectWithin(zukauskas(1e4, 7, { across: 2, along: 2, rows: 10, alignment: 1 }), 175.92, 0.01);
  });

  it("shed most between thin plates at Bar-Cohen and Rohsenow's spacing, 2.714 L / Ra^¼, where Nu is 1.307", () => {
    const spacings = Array.from({ length: 4000 }, (_, k) => 1 + k / 1000);
    const shed = spacings.map((spacing) => barCohenRohsenow(spacing ** 4) / spacing ** 2);
    expect(spacings[shed.indexOf(Math.max(...shed))]).toBeCloseTo(2.714, 2);
    expect(barCohenRohsenow(2.714 ** 4)).toBeCloseTo(1.307, 2);
  });

  it('let a channel give no more heat than its air carries, and become a lone plate when wide', () => {
    for (const number of [0.01, 0.1, 1, 10, 100]) {
      expect(teertstra(number, 0.7)).toBeLessThan((number * 0.7) / 2);
      expect(barCohenRohsenow(number)).toBeLessThan(number / 24);
    }
    expectWithin(teertstra(0.01, 0.7), 0.0035, 1e-3);
    expectWithin(teertstra(1e5, 0.7), flatPlate(1e5, 0.7), 0.01);
  });

  it("lose Poiseuille's pressure in a long channel, and Shah and London's in a square duct", () => {
    expectWithin(channelLoss(10, 1000, 24, 1), (96 / 10) * 1000, 1e-3);
    expectWithin(ductFriction(1), 14.227, 1e-3);
    expectWithin(ductFriction(0.25), 18.233, 2e-3);
  });

  it("lose within 30% of what Zukauskas's charts give for a bank", () => {
    // The charts' fits: 0.263 + 86.7 / Re in line, and 0.683 + 111 / Re staggered, at a pitch of 1.5.
    expectWithin(rowLoss(100, { across: 1.5, along: 1.5, rows: 10, alignment: 1 }), 1.13, 0.2);
    expectWithin(rowLoss(300, { across: 1.5, along: 1.3, rows: 10, alignment: 0 }), 1.05, 0.3);
  });

  it('have no jump between the ranges of a bank', () => {
    for (const alignment of [0, 1]) {
      const at = (reynolds: number) => zukauskas(reynolds, 0.7, { across: 2, along: 2, rows: 8, alignment });
      for (let reynolds = 10; reynolds < 1e4; reynolds *= 1.01)
        expectWithin(at(1.01 * reynolds), 1.007 * at(reynolds), 0.007);
    }
  });

  it('find the speed that a pressure drives', () => {
    // 3 v² + 10 v = 32
    expect(speedUnder(32, (speed) => 3 + 10 / speed)).toBeCloseTo(2, 4);
  });
});
