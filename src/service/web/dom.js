// Builds pages from nodes. A string always becomes a text node, and is never parsed as markup.

function fill(node, properties, children) {
  for (const [name, value] of Object.entries(properties)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false && value !== undefined) node.setAttribute(name, value);
  }
  node.append(...present(children));
  return node;
}

export const present = (children) =>
  [children].flat(Infinity).filter((child) => child || child === 0);

export const h = (tag, properties = {}, ...children) =>
  fill(document.createElement(tag), properties, children);

export const svg = (tag, properties = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), properties, children);

/** Somebody's own words, kept from reordering the text around them. */
export const words = (text) => h("bdi", {}, text);
export const quiet = (...children) => h("p", { class: "quiet" }, children);
export const link = (path, ...children) => h("a", { href: `#/${path}` }, children);
export const badge = (text, kind = text) => h("span", { class: `badge ${kind}` }, text);
export const command = (text) => h("pre", {}, text);

export const title = (heading, ...below) =>
  h("div", { class: "title" }, h("h1", {}, heading), below.length > 0 && quiet(below));

export const card = (heading, ...children) =>
  h("section", { class: "card" }, heading && h("h2", {}, heading), children);

export const when = (time) =>
  h(
    "time",
    { datetime: time, title: time },
    new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" }),
  );

export function size(bytes) {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(bytes, 1)) / 10));
  return `${(bytes / 1024 ** power).toFixed(power ? 1 : 0)} ${["bytes", "KiB", "MiB", "GiB"][power]}`;
}

const tableRow = (columns, item) =>
  h(
    "tr",
    {},
    Object.values(columns).map((cell) => h("td", {}, cell(item))),
  );

/** `columns` maps each heading to the function that makes its cell. */
export function table(columns, items, ifEmpty) {
  if (items.length === 0) return ifEmpty;
  return h(
    "div",
    { class: "scroll" },
    h(
      "table",
      {},
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          Object.keys(columns).map((name) => h("th", { scope: "col" }, name)),
        ),
      ),
      h(
        "tbody",
        {},
        items.map((item) => tableRow(columns, item)),
      ),
    ),
  );
}

/** A table of `page`, which grows by the pages that `older(cursor)` fetches. */
export function pagedTable(columns, page, older, ifEmpty) {
  const shown = table(columns, page.items, ifEmpty);
  let cursor = page.next;
  const more = action("Show older", async () => {
    const next = await older(cursor);
    shown.querySelector("tbody").append(...next.items.map((item) => tableRow(columns, item)));
    cursor = next.next;
    if (!cursor) more.remove();
  });
  return [shown, cursor ? more : null];
}

/** Runs `work` with its button disabled, and shows a failure in `problem`. */
async function attempt(button, problem, work) {
  button.disabled = true;
  problem.textContent = "";
  try {
    await work();
  } catch (failure) {
    problem.textContent = failure.message;
  }
  button.disabled = false;
}

const problemLine = () => h("p", { class: "problem", role: "alert" });

export function action(label, work) {
  const problem = problemLine();
  const button = h(
    "button",
    { type: "button", click: () => attempt(button, problem, work) },
    label,
  );
  return h("div", {}, button, problem);
}

/** `work` is given the form's data. */
export function form({ label, kind, work }, ...fields) {
  const problem = problemLine();
  const button = h("button", { type: "submit" }, label);
  const submit = (event) => {
    event.preventDefault();
    attempt(button, problem, () => work(new FormData(event.target)));
  };
  const input = () => problem.replaceChildren();
  return h("form", { class: kind, submit, input }, fields, button, problem);
}

export const field = (label, control) => h("label", { class: "field" }, label, control);

export const textField = (label, name, properties = {}) =>
  field(label, h("input", { name, required: "", autocomplete: "off", ...properties }));

const LIVE_MILLISECONDS = 2000;

/**
 * Shows `draw(value)` and, while the node is on the page and `isOpen(value)`, draws it again
 * whenever `fetch()` gives something new.
 */
export function live(value, { fetch, isOpen, draw }) {
  const node = h("div", {}, draw(value));
  const poll = async () => {
    if (!node.isConnected) return;
    try {
      const next = document.hidden ? value : await fetch();
      if (JSON.stringify(next) !== JSON.stringify(value))
        node.replaceChildren(...present(draw(next)));
      value = next;
    } catch (failure) {
      // Anything but a deleted record or a revoked token may pass, so the polling goes on.
      if (failure.status === 401 || failure.status === 404) return redraw();
    }
    if (isOpen(value)) setTimeout(poll, LIVE_MILLISECONDS);
  };
  if (isOpen(value)) setTimeout(poll, LIVE_MILLISECONDS);
  return node;
}

export const redraw = () => dispatchEvent(new Event("hashchange"));
export const go = (path) => location.assign(`#/${path}`);
