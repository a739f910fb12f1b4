// Requests to the server.

import { local, word } from "./words.js";

/** `reason` is "gone" where there is no server, or another one with another key. */
export class Failure extends Error {
  constructor(message, reason = "") {
    super(message);
    this.reason = reason;
  }
}

export async function ask(name, parts = {}, options = {}) {
  let response, body;
  try {
    response = await fetch(`api/${name}`, { method: "POST", body: JSON.stringify(parts), ...options });
    body = await response.json();
  } catch {
    options.signal?.throwIfAborted();
    throw new Failure(word("server_gone"), "gone");
  }
  options.signal?.throwIfAborted();
  if (!response.ok) throw new Failure(local(body.error), body.reason);
  return body;
}

/** Requests of which only the latest is wanted. Dropping one ends its job on the server. */
export class Latest {
  #controller;

  ask(name, parts) {
    this.drop();
    this.#controller = new AbortController();
    return ask(name, parts, { signal: this.#controller.signal });
  }

  drop() {
    this.#controller?.abort();
  }
}

export function bytesOf(base64) {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}
