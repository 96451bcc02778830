// The token lives in this tab alone and travels in a header, so no other site can use it.

const TOKEN = "cocoa-token";

export const session = {
  token: () => sessionStorage.getItem(TOKEN),
  begin: (token) => sessionStorage.setItem(TOKEN, token),
  end: () => sessionStorage.removeItem(TOKEN),
};

export class ApiError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

async function send(method, path, body) {
  const headers = { Authorization: `Bearer ${session.token()}` };
  if (body) headers["Content-Type"] = "application/json";
  const response = await fetch(`v1/${path}`, { method, headers, body: JSON.stringify(body) });
  if (response.ok) return response;
  const answer = await response.json().catch(() => null);
  throw new ApiError(response.status, answer?.error?.message ?? `HTTP status ${response.status}`);
}

const call = async (...request) => (await send(...request)).json().catch(() => null);

/** A plain link would not carry the token. */
export async function download(path, name) {
  const href = URL.createObjectURL(await (await send("GET", path)).blob());
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

export const get = (path, query = {}) => {
  const given = new URLSearchParams(Object.entries(query).filter(([, value]) => value));
  return call("GET", `${path}?${given}`);
};
export const post = (path, body = {}) => call("POST", path, body);
export const remove = (path) => call("DELETE", path);
