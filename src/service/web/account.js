// The audit log and the account's tokens.

import { get, post, remove } from "./api.js";
import {
  action,
  badge,
  card,
  command,
  form,
  h,
  link,
  pagedTable,
  quiet,
  redraw,
  table,
  textField,
  title,
  when,
  words,
} from "./dom.js";

function subject(entry) {
  const id = h("code", {}, entry.subject);
  return /^(request|run|advice)\./.test(entry.action) ? link(`requests/${entry.subject}`, id) : id;
}

export async function auditPage(_account, project) {
  const older = (before) => get("audit", { project, before });
  const columns = {
    When: (entry) => when(entry.at),
    Who: (entry) => (entry.actor ? words(entry.actor) : h("span", { class: "quiet" }, "service")),
    What: (entry) => entry.action,
    Project: (entry) =>
      entry.project && link(`projects/${entry.project.id}`, words(entry.project.name)),
    Subject: subject,
    Detail: (entry) => words(entry.detail.replace(/\b([0-9a-f]{12})[0-9a-f]{52}\b/, "$1…")),
  };
  return [
    title(
      "Audit log",
      `Uploads, requests, decisions and runs in ${project ? "one project" : "your projects"}.`,
    ),
    card(null, pagedTable(columns, await older(), older, quiet("Nothing has happened yet."))),
  ];
}

export async function tokensPage() {
  const revoke = (token) => action("Revoke", () => remove(`tokens/${token.id}`).then(redraw));
  const columns = {
    Token: (token) => h("code", {}, token.id),
    Label: (token) => words(token.label),
    Made: (token) => when(token.created_at),
    "": (token) => (token.revoked_at ? badge("revoked") : revoke(token)),
  };
  const draw = async () => table(columns, (await get("tokens")).items);
  const list = card(null, await draw());
  const secret = h("div", { role: "status" });
  const work = async (data) => {
    const made = await post("tokens", { label: data.get("label") });
    secret.replaceChildren(command(made.token), quiet("Copy it now. It is not shown again."));
    list.replaceChildren(await draw());
  };
  return [
    title("Tokens", "Give each machine its own, so that you can revoke one alone."),
    list,
    card(
      "New token",
      form({ label: "Make token", kind: "row", work }, textField("Label", "label")),
      secret,
    ),
  ];
}
