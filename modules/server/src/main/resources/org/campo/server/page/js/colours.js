// How each layer colours a tile's dots. openapi.json describes the dots.

/** @typedef {number[]} Rgb */
/** @typedef {[Rgb | null, string][]} Legend */
/** @typedef {{legend: Legend, colourOf: (dots: DataView, at: number, other: DataView) => Rgb | undefined}} Scheme */

const STEPS = 60000;
const FIRST_STEP = 3;

/** @param {number} hex */
const rgb = (hex) => [hex >> 16, (hex >> 8) & 255, hex & 255];

const VIRIDIS = [0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725].map(rgb);
const LOSS_TO_GAIN = [0xb35806, 0xf1a340, 0xfee0b6, 0xf7f7f7, 0xd8daeb, 0x998ec3, 0x542788].map(rgb);
const SERVERS = [
  0x332288, 0x6699cc, 0x88ccee, 0x44aa99, 0x117733, 0x999933, 0xddcc77, 0x661100, 0xcc6677, 0xaa4466, 0x882255,
  0xaa4499, 0xee7733, 0x0077bb, 0xffaabb, 0xbbcc33, 0x555555,
].map(rgb);
const FAILED = rgb(0xd55e00);
const NO_SIGNAL = rgb(0xd0d4d9);

/** @param {number} position from 0 to 1 */
function viridis(position) {
  const stop = position * (VIRIDIS.length - 1);
  const lower = Math.min(Math.floor(stop), VIRIDIS.length - 2);
  return VIRIDIS[lower].map((from, i) => Math.round(from + (stop - lower) * (VIRIDIS[lower + 1][i] - from)));
}

/**
 * The band that a value is in. Each holds its upper edge.
 * @param {number[]} edges between the bands
 * @param {number} value
 */
function bandOf(edges, value) {
  let band = 0;
  while (band < edges.length && value > edges[band]) {
    band++;
  }
  return band;
}

/**
 * @param {DataView} dots
 * @param {number} at
 */
const probabilityOf = (dots, at) => Math.max(0, dots.getUint16(at, true) - FIRST_STEP) / STEPS;

/**
 * @param {Legend} legend
 * @param {Scheme['colourOf']} ofHeard
 * @returns {Scheme}
 */
function forHeard(legend, ofHeard) {
  const special = [undefined, FAILED, NO_SIGNAL];
  return {
    legend: [...legend, [NO_SIGNAL, 'No signal'], [FAILED, 'Failed']],
    colourOf(dots, at, other) {
      const code = dots.getUint16(at, true);
      return code < FIRST_STEP ? special[code] : ofHeard(dots, at, other);
    },
  };
}

/**
 * As in coverage.png: the required probability is an edge, and the colour jumps there.
 * @param {number} required in per cent
 * @param {number[]} usual the other edges
 */
function bands(required, usual) {
  const edges = [...new Set([...usual, required])].sort((a, b) => a - b);
  const under = edges.indexOf(required) + 1;
  const ends = [0, ...edges, 100];
  const colours = ends
    .slice(1)
    .map((_, band) =>
      band < under
        ? viridis((0.5 * band) / Math.max(under - 1, 1))
        : viridis(1 - (0.25 * (edges.length - band)) / Math.max(edges.length - under, 1)),
    );
  /** @param {number} band */
  const label = (band) => (usual.length ? `${ends[band]}–${ends[band + 1]} %` : band ? 'Covered' : 'Not covered');
  const shares = edges.map((edge) => Math.round((edge * STEPS) / 100) / STEPS);
  return forHeard(
    colours.map((colour, band) => /** @type {Legend[0]} */ ([colour, label(band)])).reverse(),
    (dots, at) => colours[bandOf(shares, probabilityOf(dots, at))],
  );
}

function power() {
  const edges = [-120, -110, -100, -90, -80, -70, -60, -50];
  /** @param {number} band */
  const label = (band) => (band ? `over ${edges[band - 1]} dBm` : 'weaker').replace('-', '−');
  return forHeard(
    VIRIDIS.map((colour, band) => /** @type {Legend[0]} */ ([colour, label(band)])).reverse(),
    (dots, at) => VIRIDIS[bandOf(edges, dots.getInt16(at + 2, true) / 100)],
  );
}

/** @returns {Scheme} */
function difference() {
  const edges = [-0.2, -0.05, -0.01, 0.01, 0.05, 0.2];
  const labels = [
    'over 20 worse',
    '5–20 worse',
    '1–5 worse',
    'within 1',
    '1–5 better',
    '5–20 better',
    'over 20 better',
  ];
  const swatches = LOSS_TO_GAIN.map((colour, band) => /** @type {Legend[0]} */ ([colour, labels[band]]));
  return {
    legend: [[null, 'Points of probability'], ...swatches.reverse()],
    colourOf: (dots, at, other) =>
      Math.min(dots.getUint16(at, true), other.getUint16(at, true)) < 2
        ? undefined
        : LOSS_TO_GAIN[bandOf(edges, probabilityOf(dots, at) - probabilityOf(other, at))],
  };
}

/**
 * @param {string} layer
 * @param {number} required in per cent
 * @returns {Scheme}
 */
export function schemeFor(layer, required) {
  switch (layer) {
    case 'difference':
      return difference();
    case 'power':
      return power();
    case 'server':
      return forHeard(
        [[null, 'Click for a cell’s name']],
        (dots, at) => SERVERS[dots.getUint32(at + 4, true) % SERVERS.length],
      );
    default:
      return bands(required, layer === 'verdict' ? [] : [25, 50, 70, 80, 90, 95, 99]);
  }
}
