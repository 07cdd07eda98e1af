// Colours a tile's dots by a layer's classes, which the server gives. openapi.json describes the dots.

/** @import { Layer, Layers } from './api.js' */

/** @typedef {number[]} Rgb */

/**
 * @typedef {object} Scheme
 * @property {string} tiles the layer whose tiles it colours
 * @property {Layer['legend']} legend
 * @property {(dots: DataView, dot: number, other: DataView) => Rgb | undefined} colourOf
 */

const DOT_BYTES = 5;
const NO_SIGNAL = 2;
const HEARD = 3;

/** @param {string} hex as #rrggbb */
const rgb = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** @type {(dots: DataView, dot: number) => number} */
const statusOf = (dots, dot) => dots.getUint8(dot * DOT_BYTES);

/** @type {(dots: DataView, dot: number) => number} */
const valueOf = (dots, dot) => dots.getFloat32(dot * DOT_BYTES + 1, true);

/**
 * Each class holds its upper edge. The edges are rounded as the tiles' values are.
 * @param {Layer} layer
 * @returns {(value: number) => Rgb | undefined}
 */
function classifierOf(layer) {
  const edges = layer.edges.map(Math.fround);
  const colours = layer.colours.map(rgb);
  return (value) => {
    let index = 0;
    while (index < edges.length && value > edges[index]) {
      index++;
    }
    return Number.isNaN(value) ? undefined : colours[index];
  };
}

/**
 * @param {Layers} layers
 * @param {string} name
 * @returns {Scheme}
 */
export function schemeFor(layers, name) {
  const layer = layers.layers.find((one) => one.name === name) ?? layers.layers[0];
  const colourOf = classifierOf(layer);
  const unheard = [undefined, rgb(layers.failed), rgb(layers.no_signal)];
  return {
    tiles: layer.tiles,
    legend: [
      ...layer.legend,
      { label: 'No signal', colour: layers.no_signal },
      { label: 'Failed', colour: layers.failed },
    ],
    colourOf: (dots, dot) =>
      statusOf(dots, dot) === HEARD ? colourOf(valueOf(dots, dot)) : unheard[statusOf(dots, dot)],
  };
}

/**
 * One run's values less another's.
 * @param {Layers} layers
 * @returns {Scheme}
 */
export function differenceFor({ difference }) {
  const colourOf = classifierOf(difference);
  return {
    tiles: difference.tiles,
    legend: difference.legend,
    colourOf: (dots, dot, other) =>
      Math.min(statusOf(dots, dot), statusOf(other, dot)) < NO_SIGNAL
        ? undefined
        : colourOf(valueOf(dots, dot) - valueOf(other, dot)),
  };
}
