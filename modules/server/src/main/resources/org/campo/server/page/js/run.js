// The screen for one run. It follows the run until it ends.
import { ROOT, hasEnded, json, request } from './api.js';
import { detailsOf, linkTo } from './details.js';
import { byId, element, percent, showError } from './dom.js';
import { CoverageMap } from './map.js';
import { clearPixel, showPixel } from './pixel.js';
import { differenceFor, schemeFor } from './scheme.js';

/** @import { Layers, MapFacts, Run, ServerFacts } from './api.js' */

const required = byId('required', HTMLInputElement);
const compare = byId('compare', HTMLSelectElement);
const layers = byId('layers', HTMLFieldSetElement);
const marks = byId('marks', HTMLInputElement);

/** @param {string} id */
const part = (id) => byId(id, HTMLElement);

/** @param {Run} run */
function noticeFor(run) {
  const pictures = run.files.filter((name) => name.endsWith('.png'));
  const words = { queued: 'Waiting for its turn…', running: 'Computing…', cancelled: 'It was cancelled.' };
  return run.state === 'done'
    ? pictures.map((name) => element('img', { src: linkTo(run, name), alt: name }))
    : [element('p', {}, run.state === 'failed' ? 'It failed.' : words[run.state])];
}

export class RunScreen {
  #id;
  #server;
  #closed = new AbortController();
  #drawing = Promise.resolve();
  /** @type {Run | undefined} */
  #newest;
  /** @type {CoverageMap | undefined} */
  #map;
  /** @type {number[]} */
  #histogram = [];
  /** @type {Layers | undefined} */
  #layers;
  #asked = 0;

  /**
   * @param {string} id
   * @param {ServerFacts} server
   */
  constructor(id, server) {
    this.#id = id;
    this.#server = server;
    ['name', 'criterion', 'state', 'details', 'legend', 'layers', 'compare'].forEach((name) =>
      part(name).replaceChildren(),
    );
    part('notice').replaceChildren('Loading…');
    this.#showTools(false);
    this.#on(required, 'input', () => this.#fetchLayers());
    this.#on(layers, 'change', () => this.#showLayer());
    this.#on(marks, 'change', () => this.#map?.showMarks(marks.checked));
    this.#on(compare, 'change', () => this.#showLayer());
    this.#on(compare, 'pointerenter', () => this.#listOthers());
    this.#on(compare, 'focus', () => this.#listOthers());
    this.#on(part('cancel'), 'click', () => request(`runs/${id}/cancel`, { method: 'POST' }));
    this.#on(part('delete'), 'click', () => this.#delete());
    this.#follow().catch((error) => part('notice').replaceChildren(error.message));
  }

  close() {
    this.#closed.abort();
    this.#map?.remove();
  }

  /**
   * @param {Element} target
   * @param {string} event
   * @param {() => unknown} action
   */
  #on(target, event, action) {
    target.addEventListener(event, () => Promise.resolve(action()).catch(showError), { signal: this.#closed.signal });
  }

  async #follow() {
    /** @type {Run} */
    const run = await json(`runs/${this.#id}`);
    if (this.#closed.signal.aborted) {
      return;
    }
    this.#update(run);
    if (!hasEnded(run)) {
      const events = new EventSource(`${ROOT}runs/${this.#id}/events`);
      this.#closed.signal.addEventListener('abort', () => events.close());
      events.onmessage = ({ data }) => {
        this.#update(JSON.parse(data));
        if (hasEnded(JSON.parse(data))) {
          events.close();
        }
      };
    }
  }

  /** @param {Run} run */
  #update(run) {
    document.title = `${run.name} · Campo`;
    part('name').textContent = run.name;
    part('state').textContent = run.state;
    part('cancel').hidden = part('progress').hidden = hasEnded(run);
    byId('progress', HTMLProgressElement).value = run.progress.stored / run.progress.total;
    if (run.error) {
      showError(new Error(run.error));
    }
    // One drawing at a time, and only of the newest status.
    this.#newest = run;
    this.#drawing = this.#drawing.then(() => (run === this.#newest ? this.#draw(run) : undefined)).catch(showError);
  }

  /** @param {Run} run */
  async #draw(run) {
    /** @type {MapFacts | null} */
    const facts = run.kind === 'map' ? await json(`runs/${this.#id}/map`) : null;
    const details = await detailsOf(run);
    if (this.#closed.signal.aborted) {
      return;
    }
    part('details').replaceChildren(...details);
    part('notice').replaceChildren(...(facts ? [] : noticeFor(run)));
    if (facts) {
      this.#histogram = facts.histogram;
      part('share-of').textContent = run.state === 'done' ? 'of the pixels are covered' : 'covered so far';
      // A legend may grow as the map fills in, as that of the carriers does.
      const drawn = this.#map ? Promise.all([this.#map.refresh(), this.#fetchLayers()]) : this.#startMap(facts);
      this.#showShare();
      await drawn;
    }
  }

  /** @param {MapFacts} facts */
  #startMap(facts) {
    part('criterion').textContent = `The chance that ${facts.criterion.replaceAll('-', '−')}`;
    required.value = `${100 * facts.required_probability}`;
    compare.append(new Option('nothing', ''));
    this.#showTools(true);
    this.#map = new CoverageMap(facts, this.#server.base_map, (query) => showPixel(this.#id, query));
    this.#map.showMarks(marks.checked);
    return Promise.all([this.#fetchLayers(), this.#listOthers()]);
  }

  /** @param {boolean} shown */
  #showTools(shown) {
    part('tools').hidden = part('coverage').hidden = !shown;
    clearPixel(shown);
  }

  async #listOthers() {
    /** @type {{runs: Run[]}} */
    const { runs } = await json('runs?limit=200');
    const listed = [this.#id, ...[...compare.options].map((option) => option.value)];
    const more = runs.filter((run) => run.kind === 'map' && run.state === 'done' && !listed.includes(run.id));
    if (!this.#closed.signal.aborted) {
      compare.append(
        ...more.map((run) => new Option(`${run.name}, ${new Date(run.created).toLocaleString()}`, run.id)),
      );
    }
  }

  /** The classes depend on the required probability. Of several answers under way, only the last is used. */
  async #fetchLayers() {
    this.#showShare();
    const own = ++this.#asked;
    const share = (required.valueAsNumber / 100).toFixed(3);
    /** @type {Layers} */
    const answer = await json(`runs/${this.#id}/layers?required_probability=${share}`);
    if (own !== this.#asked || this.#closed.signal.aborted) {
      return;
    }
    if (!this.#layers) {
      const choices = answer.layers.map(({ name, title }) =>
        element('label', {}, element('input', { type: 'radio', name: 'layer', value: name }), title),
      );
      layers.replaceChildren(...choices);
      layers.querySelector('input')?.toggleAttribute('checked');
    }
    this.#layers = answer;
    this.#showLayer();
  }

  #showLayer() {
    layers.disabled = Boolean(compare.value);
    if (this.#layers) {
      const chosen = /** @type {HTMLInputElement} */ (layers.querySelector(':checked'));
      const scheme = compare.value ? differenceFor(this.#layers) : schemeFor(this.#layers, chosen.value);
      this.#map?.show([this.#id, compare.value].filter(Boolean), scheme);
    }
  }

  #showShare() {
    /** @param {number} first */
    const countFrom = (first) => this.#histogram.slice(first).reduce((sum, count) => sum + count, 0);
    const covered = countFrom(Math.round(10 * required.valueAsNumber) + 1);
    part('share').textContent = countFrom(0) ? percent(covered / countFrom(0)) : '–';
    part('required-shown').textContent = `${required.value} %`;
  }

  async #delete() {
    if (confirm('Delete this run and its files?')) {
      await request(`runs/${this.#id}`, { method: 'DELETE' });
      location.hash = '';
    }
  }
}
