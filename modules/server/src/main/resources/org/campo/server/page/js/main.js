// Shows the screen that the address names.
import { json } from './api.js';
import { byId, showError } from './dom.js';
import { refreshList } from './list.js';
import { RunScreen } from './run.js';
import { prepareStart } from './start.js';

/** @import { ServerFacts } from './api.js' */

const LIST_EVERY_MS = 2000;

/** @type {RunScreen | undefined} */
let screen;

/** @param {ServerFacts} server */
function route(server) {
  const id = /^#\/runs\/(\w+)$/.exec(location.hash)?.[1];
  showError();
  screen?.close();
  document.title = 'Campo';
  byId('start', HTMLElement).hidden = Boolean(id);
  byId('run', HTMLElement).hidden = !id;
  screen = id ? new RunScreen(id, server) : undefined;
  refreshList();
}

try {
  /** @type {ServerFacts} */
  const server = await json('server');
  prepareStart(server);
  route(server);
  addEventListener('hashchange', () => route(server));
  setInterval(() => document.hidden || refreshList(), LIST_EVERY_MS);
} catch (error) {
  showError(error);
}
