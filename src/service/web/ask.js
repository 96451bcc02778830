// The form with which an analyser asks for tasks on one index.

import { get, post } from "./api.js";
import { card, field, form, go, h, link, quiet, title, when, words } from "./dom.js";

const choice = (name, value, checked, about) =>
  h(
    "label",
    {},
    h("input", { type: "checkbox", name, value, checked: checked && "" }),
    h("span", {}, value, about && h("small", { class: "quiet" }, about)),
  );

const choices = (legend, kind, boxes) =>
  h("fieldset", {}, h("legend", {}, legend), h("div", { class: `choices ${kind}` }, boxes));

/** Editors on Windows save UTF-16, with a mark that says so. */
async function readText(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  return new TextDecoder(encoding).decode(bytes);
}

export async function askPage(_account, id) {
  const [index, service] = await Promise.all([get(`indexes/${id}`), get("service")]);
  const project = await get(`projects/${index.project}`);
  const work = async (data) => {
    const file = data.get("rules");
    const body = {
      tasks: data.getAll("tasks"),
      sources: data.getAll("sources"),
      note: data.get("note"),
    };
    if (file.name) Object.assign(body, { rules: await readText(file), with_rules_tasks: true });
    else if (body.tasks.length === 0) throw new Error("Choose a task or a rules file.");
    if (body.sources.length === 0) throw new Error("Choose at least one kind of source.");
    go(`requests/${(await post(`indexes/${id}/requests`, body)).id}`);
  };
  return [
    title(
      "Request an analysis",
      link(`projects/${project.id}`, words(project.name)),
      " · index ",
      words(index.label || index.id),
      ", uploaded ",
      when(index.created_at),
    ),
    card(
      null,
      form(
        { label: "Send to the owner", work },
        choices(
          "Built-in tasks",
          "",
          service.tasks.map((task) => choice("tasks", task.id, false, task.title)),
        ),
        choices(
          "Data to distrust",
          "short",
          service.sources.map((kind) => choice("sources", kind, kind === "remote")),
        ),
        field(
          "Your own rules file (optional)",
          h("input", { type: "file", name: "rules", accept: ".yaml,.yml" }),
        ),
        field("Note to the owner (optional)", h("textarea", { name: "note", rows: 2 })),
        quiet("The owner reads the terms of your request, your rules included, before deciding."),
      ),
    ),
  ];
}
