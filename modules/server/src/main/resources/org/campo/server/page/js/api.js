// The server, as the page uses it.
import { byId } from './dom.js';

/**
 * @typedef {object} Run
 * @property {string} id
 * @property {string} name
 * @property {string} kind
 * @property {'queued' | 'running' | 'done' | 'failed' | 'cancelled'} state
 * @property {string} created
 * @property {{stored: number, total: number}} progress
 * @property {string | null} error
 * @property {string[]} warnings
 * @property {string[]} files
 */

/** @typedef {[number, number]} Point */

/**
 * @typedef {object} MapFacts
 * @property {boolean} on_earth
 * @property {number} required_probability
 * @property {string} criterion
 * @property {Point[]} corners
 * @property {Point[]} masts
 * @property {Point[][]} walls
 * @property {number[]} histogram
 */

/**
 * @typedef {object} Layer
 * @property {string} name
 * @property {string} title
 * @property {string} tiles
 * @property {number[]} edges
 * @property {string[]} colours
 * @property {{label: string, colour: string | null}[]} legend
 */

/** @typedef {{layers: Layer[], difference: Layer, no_signal: string, failed: string}} Layers */

/** @typedef {{upload_bytes: number, base_map: {url: string, attribution: string} | null}} ServerFacts */

export const ROOT = 'api/v1/';

/** @type {Promise<void> | undefined} */
let signingIn;

async function signIn() {
  const dialog = byId('sign-in', HTMLDialogElement);
  const token = byId('token', HTMLInputElement);
  dialog.showModal();
  await new Promise((closed) => dialog.addEventListener('close', closed, { once: true }));
  await fetch(`${ROOT}session`, { method: 'POST', headers: { Authorization: `Bearer ${token.value.trim()}` } });
  token.value = '';
}

/**
 * @param {string} path
 * @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
export async function request(path, options) {
  const response = await fetch(ROOT + path, options).catch(() => {
    throw new Error('The server does not answer.');
  });
  if (response.status === 401) {
    signingIn ??= signIn().finally(() => (signingIn = undefined));
    await signingIn;
    return request(path, options);
  }
  if (!response.ok) {
    throw new Error((await response.json().catch(() => ({}))).detail ?? response.statusText);
  }
  return response;
}

/**
 * @template T
 * @param {string} path
 * @param {RequestInit} [options]
 * @returns {Promise<T>} null for no content
 */
export async function json(path, options) {
  const response = await request(path, options);
  return JSON.parse((await response.text()) || 'null');
}

/** @param {Run} run */
export function hasEnded(run) {
  return run.state !== 'queued' && run.state !== 'running';
}
