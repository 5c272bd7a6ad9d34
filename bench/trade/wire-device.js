import assert from 'node:assert/strict';
import { Agent, request } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { SAMPLE_PASSWORD } from '../../dist/lib/src/doctypes/sample/company.js';
import { createDigest } from '../../dist/lib/src/protocol/digest.js';
import { importKey } from '../../dist/lib/src/protocol/keys.js';
import { HELD_PER_RECONCILE, START } from '../../dist/lib/src/protocol/pull.js';
import { seal } from '../../dist/lib/src/protocol/seal.js';

const digest = await createDigest();

/** Makes the requests that a device makes, and stores nothing, so that hundreds fit in a process. */
export class WireDevice {
  #agent = new Agent({ keepAlive: true });
  #state = { cursor: START, views: {}, schema: '', inputs: '' };
  #seq = 0;
  #named = 0;
  /** By doctype: each name that it was sent by a reconcile, with its digest, in name order. */
  #held = new Map();

  /** `shop` stands for the address that its requests come from. */
  static async signIn(port, login, shop = 0) {
    const device = Object.assign(new WireDevice(), { port, address: `192.0.2.${shop}` });
    const arrival = { login, password: SAMPLE_PASSWORD, device: crypto.randomUUID(), tickets: [] };
    const { session, enrolment } = await device.post('sign-in', arrival);
    const key = await importKey(Buffer.from(enrolment.key, 'base64url'));
    return Object.assign(device, { token: session.token, enrolment, key });
  }

  /** Resolves with the reply, whatever its status. */
  send(route, body) {
    return new Promise((resolve, reject) => {
      const sending = this.#request('POST', route, (response) => {
        const chunks = [];
        response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
        response.on('end', () => {
          const bytes = Buffer.concat(chunks);
          resolve(JSON.parse(response.headers['content-encoding'] ? gunzipSync(bytes) : bytes));
        });
      });
      sending.on('error', reject).end(typeof body === 'string' ? body : JSON.stringify(body));
    });
  }

  async post(route, body) {
    const reply = await this.send(route, body);
    assert.equal(reply.error, undefined);
    return reply;
  }

  /** Calls back at each live update. */
  listen(onNews) {
    const listen = (response) =>
      response.on('error', () => {}).on('data', (text) => text.includes('changed') && onNews());
    this.#request('GET', 'events', listen)
      .on('error', () => {})
      .end();
  }

  async pull() {
    const reply = await this.post('pull', { ...this.#state, verify: false });
    const { cursor, horizon, views } = reply;
    reply.outdated = Object.keys(views).filter((name) => views[name] !== this.#state.views[name]);
    Object.assign(this.#state, { cursor, horizon, views });
    for (const part of ['schema', 'inputs', 'problems', 'incoming', 'notices', 'trail']) {
      if (reply[part]) this.#state[part] = reply[part].digest;
    }
    return reply;
  }

  /** Pulls, and reconciles what is outdated. Resolves with how many documents that brought. */
  async sync() {
    const { outdated, views } = await this.pull();
    await this.post('survey', { doctypes: outdated, others: 0, floor: 0 });
    let count = 0;
    for (const doctype of outdated) {
      const before = this.#held.get(doctype) ?? [];
      const now = new Map(before);
      for (let after = ''; after !== null;) {
        const ahead = before.filter(([name]) => name > after);
        const held = ahead.slice(0, HELD_PER_RECONCILE);
        const stretch = { after, held, toEnd: held.length === ahead.length };
        const reply = await this.post('reconcile', { doctype, view: views[doctype], ...stretch });
        for (const doc of reply.put) now.set(doc.name, digest(doc));
        count += reply.put.length;
        after = reply.next;
      }
      this.#held.set(doctype, [...now]);
    }
    return count;
  }

  nextInvoice() {
    const count = String(++this.#named).padStart(4, '0');
    return { doctype: 'SalesInvoice', name: `SINV-${this.enrolment.seriesPart}-${count}` };
  }

  async seal(command, dependsOn = []) {
    const key = { id: crypto.randomUUID(), seq: ++this.#seq };
    const when = { at: new Date().toISOString(), seen: this.#state.cursor.position };
    return {
      ...key,
      sealed: await seal({ ...key, ...when, dependsOn, command }, 'entry', this.key),
    };
  }

  /** With no envelopes it asks how things stand, as each sync does first. */
  push(envelopes = []) {
    const previous = (envelopes[0]?.seq ?? 1) - 1;
    return this.post('push', { ticket: this.enrolment.ticket, previous, envelopes, vault: 'kept' });
  }

  close() {
    this.#agent.destroy();
  }

  #request(method, route, onResponse) {
    const headers = { 'accept-encoding': 'gzip', 'x-forwarded-for': this.address };
    if (this.token) headers.authorization = `Bearer ${this.token}`;
    const target = { host: '127.0.0.1', port: this.port, path: `/api/v1/${route}` };
    return request({ ...target, method, headers, agent: this.#agent }, onResponse);
  }
}
