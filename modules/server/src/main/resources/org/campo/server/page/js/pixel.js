// The panel for one pixel: its verdict, its curve and its cells.
import { json } from './api.js';
import { byId, element, percent, table } from './dom.js';

/**
 * @typedef {object} Pixel
 * @property {number} x
 * @property {number} y
 * @property {number} probability
 * @property {number} error
 * @property {number | null} threshold_db
 * @property {{threshold_db: number, probability: number}[]} curve
 * @property {{cell: string, power_dbm: number, serves: number}[]} cells
 * @property {{carrier: string, probability: number, limited_by: string}[]} [carriers]
 * @property {{carrier: string, criterion: string, probability: number, verdict: string}[]} [criteria]
 */

const MOST_CELLS = 5;
const BOX = { left: 40, right: 300, top: 8, bottom: 118 };

let latest = 0;

/** @param {(Node | string)[]} content */
function fill(...content) {
  byId('pixel', HTMLElement).replaceChildren(element('h2', {}, 'Pixel'), ...content);
}

/** @param {boolean} hasMap */
export function clearPixel(hasMap) {
  latest++;
  byId('pixel', HTMLElement).hidden = !hasMap;
  fill(element('p', { class: 'faint' }, 'Click the map, or press Enter on it, for a pixel’s curve and cells.'));
}

/** @param {Pixel} pixel */
function curveOf(pixel) {
  const from = pixel.curve[0].threshold_db;
  const to = pixel.curve[pixel.curve.length - 1].threshold_db;
  /** @param {number} db */
  const across = (db) => BOX.left + ((BOX.right - BOX.left) * (db - from)) / (to - from);
  /** @param {number} share */
  const down = (share) => BOX.bottom - (BOX.bottom - BOX.top) * share;
  const step = [1, 2, 5, 10, 20].find((size) => (to - from) / size <= 7) ?? 50;
  const ticks = Array.from({ length: 8 }, (_, i) => step * (Math.ceil(from / step) + i)).filter((db) => db <= to);
  return element(
    'svg:svg',
    { class: 'curve', viewBox: '0 0 310 152', role: 'img', 'aria-label': 'The probability against the threshold' },
    ...[0, 0.5, 1].flatMap((share) => [
      element('svg:line', { x1: BOX.left, x2: BOX.right, y1: down(share), y2: down(share) }),
      element('svg:text', { x: BOX.left - 5, y: down(share) + 4, 'text-anchor': 'end' }, `${100 * share} %`),
    ]),
    ...ticks.map((db) => element('svg:text', { x: across(db), y: 132, 'text-anchor': 'middle' }, `${db}`)),
    element('svg:text', { x: 170, y: 147, 'text-anchor': 'middle' }, 'f(γ) against the threshold γ, in dB'),
    element('svg:polyline', {
      points: pixel.curve.map((at) => [across(at.threshold_db), down(at.probability)]).join(' '),
    }),
    pixel.threshold_db === null
      ? ''
      : element('svg:circle', { cx: across(pixel.threshold_db), cy: down(pixel.probability), r: 4 }),
  );
}

/**
 * Each carrier's own chance and limit, and under it the criteria that fail there.
 * @param {Pixel} pixel
 */
function carriersOf({ carriers, criteria = [] }) {
  const rows = carriers?.flatMap(({ carrier, limited_by: limit, probability }) => [
    [carrier, limit, percent(probability)],
    ...criteria
      .filter((one) => one.carrier === carrier && one.verdict === 'fails')
      .map((one) => ['', `${one.criterion} fails`, percent(one.probability)]),
  ]);
  return rows ? table(['Carrier', 'Limited by', 'Alone'], rows) : '';
}

/** @param {Pixel} pixel */
function describe(pixel) {
  const place = [pixel.x, pixel.y].map((value) => Number(value.toFixed(5))).join(', ');
  const error = `± ${(100 * pixel.error).toPrecision(1)} points, at ${place}`;
  const cells = pixel.cells
    .slice(0, MOST_CELLS)
    .map((one) => [one.cell, one.power_dbm.toFixed(1), percent(one.serves)]);
  return [
    element(
      'p',
      {},
      element('strong', {}, percent(pixel.probability)),
      ' ',
      element('span', { class: 'faint' }, error),
    ),
    carriersOf(pixel),
    curveOf(pixel),
    table([`${cells.length} of ${pixel.cells.length} cells`, 'dBm', 'Serves'], cells),
  ];
}

/**
 * @param {string} id
 * @param {string} query
 */
export async function showPixel(id, query) {
  const own = ++latest;
  fill(element('p', { class: 'faint' }, 'Computing…'));
  const content = await json(`runs/${id}/pixel?${query}`).then(describe, (error) => [element('p', {}, error.message)]);
  if (own === latest) {
    fill(...content);
  }
}
