// The list of runs, a page at a time.
import { json } from './api.js';
import { byId, element } from './dom.js';

/** @import { Run } from './api.js' */

const PAGE = 20;
const list = byId('runs', HTMLElement);

let offset = 0;
let shown = '';

/** @param {Run} run */
function rowOf(run) {
  const href = `#/runs/${run.id}`;
  const time = new Date(run.created).toLocaleString([], {
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
  });
  const about = [run.kind === 'map' ? '' : run.kind, run.state, time].filter(Boolean).join(' · ');
  const current = location.hash === href ? { 'aria-current': 'page' } : undefined;
  return element('li', {}, element('a', { href, ...current }, run.name, element('small', {}, about)));
}

export async function refreshList() {
  /** @type {{total: number, runs: Run[]} | null} */
  const page = await json(`runs?offset=${offset}&limit=${PAGE}`).catch(() => null);
  // Building it again would take the keyboard's place away.
  const now = JSON.stringify([location.hash, page?.total, page?.runs.map((run) => run.id + run.state)]);
  if (now !== shown) {
    shown = now;
    const focused = list.querySelector(':focus')?.getAttribute('href');
    const none = element('li', { class: 'faint' }, page ? 'None yet' : 'The server does not answer');
    list.replaceChildren(...(page?.runs.length ? page.runs.map(rowOf) : [none]));
    [...list.querySelectorAll('a')].find((link) => link.getAttribute('href') === focused)?.focus();
    byId('newer', HTMLElement).hidden = offset === 0;
    byId('older', HTMLElement).hidden = offset + PAGE >= (page?.total ?? 0);
  }
}

for (const [id, step] of Object.entries({ newer: -PAGE, older: PAGE })) {
  byId(id, HTMLElement).addEventListener('click', () => {
    offset += step;
    refreshList();
  });
}
