// A run's totals, costs, files, warnings and assumptions.
import { ROOT, json } from './api.js';
import { element, table } from './dom.js';

/** @import { Run } from './api.js' */

/**
 * @typedef {object} Summary
 * @property {number} pixels
 * @property {number} failed
 * @property {number} wall_s
 * @property {number} [area_km2]
 * @property {number} [covered_km2]
 * @property {number} [population]
 * @property {number} [population_covered]
 * @property {number} [population_outside]
 * @property {Record<string, string>} defaults
 * @property {{t_dis_s: number, t_int_s: number, memory_bytes: number}} cost
 */

/**
 * @param {Run} run
 * @param {string} name
 */
export const linkTo = (run, name) => `${ROOT}runs/${run.id}/files/${encodeURIComponent(name)}`;

/**
 * @param {string} title
 * @param {string[]} lines
 */
function folded(title, lines) {
  const summary = element('summary', {}, `${title} (${lines.length})`);
  return lines.length ? element('details', {}, summary, ...lines.map((line) => element('p', {}, line))) : '';
}

/** @param {Summary} summary */
function coveredOf(summary) {
  const { area_km2: area, covered_km2: covered = 0, population, population_outside: outside = 0 } = summary;
  if (area === undefined) {
    return [];
  }
  const km2 = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
  const people = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
  const rows = [['Area', `${km2.format(covered)} of ${km2.format(area)} km²`]];
  if (population !== undefined) {
    rows.push(['People', `${people.format(summary.population_covered ?? 0)} of ${people.format(population)}`]);
    rows.push(['People outside the map', people.format(outside)]);
  }
  return [element('h2', {}, 'Covered, as the scenario requires'), table([], rows)];
}

/** @param {Summary} summary */
function costsOf({ pixels, failed, wall_s: wall, cost }) {
  const rows = [
    ['Pixels', pixels.toLocaleString('en') + (failed ? `, of which ${failed} failed` : '')],
    ['Wall time', `${wall.toFixed(2)} s`],
    ['t_dis and t_int', `${cost.t_dis_s.toFixed(2)} s and ${cost.t_int_s.toFixed(2)} s`],
    ['Memory for a pixel', `${Math.ceil(cost.memory_bytes / 1000).toLocaleString('en')} kB`],
  ];
  return [element('h2', {}, 'Cost'), table([], rows)];
}

/** @param {Run} run */
export async function detailsOf(run) {
  /** @type {Summary | null} */
  const summary = run.files.includes('summary.json') ? await json(`runs/${run.id}/files/summary.json`) : null;
  const links = run.files.map((name) => element('a', { href: linkTo(run, name) }, name));
  return [
    ...(summary ? [...coveredOf(summary), ...costsOf(summary)] : []),
    ...(links.length ? [element('h2', {}, 'Download'), element('div', { class: 'downloads' }, ...links)] : []),
    folded('Warnings', run.warnings),
    folded(
      'Assumed',
      Object.entries(summary?.defaults ?? {}).map(([key, value]) => `${key}: ${value}`),
    ),
  ];
}
