// The screen that sends a new run: an example, or the user's files.
import { json } from './api.js';
import { byId, element, showError } from './dom.js';

/** @import { Run, ServerFacts } from './api.js' */

const EXAMPLES = [
  { title: 'A town', about: '36 sites of three sectors', files: ['town.yaml', 'town-cells.csv'] },
  {
    title: 'A building',
    about: 'Nine cells on three floors, ray-traced',
    files: ['nine-cells.yaml', 'materials-2600.list'],
  },
  {
    title: 'A hill town',
    about: 'With terrain and land cover',
    files: ['hill-town.yaml', 'hill-town-cells.csv', 'hill-town-heights.asc', 'hill-town-cover.asc'],
  },
  {
    title: 'An LTE town',
    about: 'Two carriers, indoors, with its people',
    files: ['lte-town.yaml', 'lte-town-cells.csv', 'lte-town-people.csv', 'lte-town-regions.geojson'],
  },
  { title: 'Two cells', about: 'Small enough for the grid method', files: ['two-cells.yaml', 'two-cells.csv'] },
];

const chooser = byId('files', HTMLInputElement);
const scenario = byId('scenario', HTMLSelectElement);

/**
 * @param {Promise<File[]>} coming the scenario first
 * @param {string} study
 * @param {ServerFacts} server
 */
async function send(coming, study, server) {
  showError();
  byId('sending', HTMLElement).hidden = false;
  try {
    const files = await coming;
    if (files.reduce((sum, file) => sum + file.size, 0) > server.upload_bytes) {
      throw new Error(`The files are over ${server.upload_bytes / 1e6} MB, which is this server's limit.`);
    }
    const body = new FormData();
    files.forEach((file, i) => body.append(i ? 'file' : 'scenario', file));
    body.append('study', study);
    const changes = byId('changes', HTMLTextAreaElement).value.split('\n');
    changes.filter((line) => line.trim()).forEach((line) => body.append('set', line));
    /** @type {Run} */
    const run = await json('runs', { method: 'POST', body });
    location.hash = `#/runs/${run.id}`;
  } catch (error) {
    showError(error);
  } finally {
    byId('sending', HTMLElement).hidden = true;
  }
}

/** @param {string} name */
async function exampleFile(name) {
  return new File([await (await fetch(`examples/${name}`)).blob()], name);
}

function listFiles() {
  const names = [...(chooser.files ?? [])].map((file) => file.name);
  scenario.replaceChildren(...names.map((name) => new Option(name)));
  scenario.selectedIndex = Math.max(
    0,
    names.findIndex((name) => /\.(ya?ml|json)$/i.test(name)),
  );
}

/** @param {ServerFacts} server */
export function prepareStart(server) {
  for (const { title, about, files } of EXAMPLES) {
    const button = element('button', {}, element('strong', {}, title), element('span', { class: 'faint' }, about));
    button.addEventListener('click', () => send(Promise.all(files.map(exampleFile)), '', server));
    byId('examples', HTMLElement).append(button);
  }
  const drop = byId('drop', HTMLElement);
  for (const name of ['dragover', 'dragleave', 'drop']) {
    drop.addEventListener(name, (event) => {
      event.preventDefault();
      drop.classList.toggle('over', name === 'dragover');
    });
  }
  drop.addEventListener('drop', (event) => {
    chooser.files = event.dataTransfer?.files ?? null;
    listFiles();
  });
  chooser.addEventListener('change', listFiles);
  byId('upload', HTMLFormElement).addEventListener('submit', (event) => {
    event.preventDefault();
    const files = [...(chooser.files ?? [])];
    files.unshift(...files.splice(scenario.selectedIndex, 1));
    send(Promise.resolve(files), byId('study', HTMLSelectElement).value, server);
  });
}
