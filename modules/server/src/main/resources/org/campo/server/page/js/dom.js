// Elements are built from nodes and never from markup, so users' text stays text.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`The page has no #${id}.`);
  }
  return found;
}

/**
 * @param {string} tag with "svg:" before it for a drawing's
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes, ...children) {
  const made = tag.startsWith('svg:')
    ? document.createElementNS('http://www.w3.org/2000/svg', tag.slice(4))
    : document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, String(value)));
  made.append(...children);
  return made;
}

/**
 * @param {string[]} header
 * @param {string[][]} rows
 */
export function table(header, rows) {
  return element(
    'table',
    {},
    element('tr', {}, ...header.map((text) => element('th', {}, text))),
    ...rows.map((row) => element('tr', {}, ...row.map((text) => element('td', {}, text)))),
  );
}

/**
 * A share that is neither none nor all is never shown as 0 or 100.
 * @param {number} share
 */
export function percent(share) {
  if (share > 0 && share < 1 && (share < 0.0005 || share >= 0.9995)) {
    return share < 0.5 ? '<0.1 %' : '>99.9 %';
  }
  return `${(100 * share).toFixed(1)} %`;
}

/** @param {unknown} [error] nothing to clear it */
export function showError(error) {
  const alert = byId('alert', HTMLElement);
  alert.textContent = error instanceof Error ? error.message : '';
  alert.hidden = !error;
}
