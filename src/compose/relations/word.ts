// This file goes once nothing imports it.
export { resized } from '../../geometry/element.ts';
export { elementOf, isPolygonal, plateOf, polygonName, unmoved } from './vocabulary-shape.ts';
