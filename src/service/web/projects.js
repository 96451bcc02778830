// The list of projects, and one project.

import { get, post, remove } from "./api.js";
import { CHART_BARS, chart } from "./chart.js";
import {
  action,
  badge,
  card,
  command,
  form,
  go,
  h,
  link,
  live,
  pagedTable,
  quiet,
  redraw,
  size,
  table,
  textField,
  title,
  when,
  words,
} from "./dom.js";
import { anyOpen, requestTable } from "./requests.js";

export async function projectsPage(account) {
  const isOwner = account.role === "owner";
  const columns = {
    Project: (project) => link(`projects/${project.id}`, words(project.name)),
    Owner: (project) => words(project.owner),
    Indexes: (project) => project.indexes,
    Requests: (project) => project.waiting > 0 && badge(`${project.waiting} waiting`, "waiting"),
    Created: (project) => when(project.created_at),
  };
  const work = async (data) =>
    go(`projects/${(await post("projects", { name: data.get("name").trim() })).id}`);
  return [
    title(
      "Projects",
      isOwner
        ? "The service holds only encrypted indexes of your code."
        : "Those that you were invited to.",
    ),
    card(
      null,
      table(
        columns,
        (await get("projects")).items,
        quiet(isOwner ? "You have no project yet." : "No owner has invited you yet."),
      ),
    ),
    isOwner &&
      card("New project", form({ label: "Create", kind: "row", work }, textField("Name", "name"))),
  ];
}

function indexesCard(project, page, isOwner) {
  const columns = {
    Index: (index) => h("code", {}, index.id),
    Label: (index) => words(index.label),
    Size: (index) => size(index.size),
    Uploaded: (index) => when(index.created_at),
    "": (index) => h("a", { class: "button", href: `#/indexes/${index.id}` }, "Request analysis"),
  };
  const older = (before) => get(`projects/${project.id}/indexes`, { before });
  return card(
    "Indexes",
    pagedTable(columns, page, older, [
      quiet("No index has been uploaded yet."),
      isOwner && command(`cocoa remote submit SRC --project ${project.id}`),
    ]),
  );
}

function analysersCard(project, invitations, isOwner) {
  const cancel = (invitation) =>
    action("Remove", () => remove(`invitations/${invitation.id}`).then(redraw));
  const columns = {
    Analyser: (invitation) => words(invitation.analyser),
    Invited: (invitation) => when(invitation.created_at),
    "": (invitation) => isOwner && cancel(invitation),
  };
  const work = (data) =>
    post(`projects/${project.id}/invitations`, { analyser: data.get("analyser").trim() }).then(
      redraw,
    );
  return card(
    "Analysers",
    table(columns, invitations, quiet("Nobody has been invited.")),
    isOwner &&
      form({ label: "Invite", kind: "row", work }, textField("Analyser’s account", "analyser")),
  );
}

function deletionCard(project) {
  const work = async (data) => {
    if (data.get("confirmation") !== project.name)
      throw new Error("That is not the project’s name.");
    await remove(`projects/${project.id}`);
    go("projects");
  };
  return card(
    "Delete this project",
    quiet("Its indexes, requests, results, advice and audit entries go with it, for good."),
    form({ label: "Delete", kind: "row danger", work }, textField("Type its name", "confirmation")),
  );
}

export async function projectPage(account, id) {
  const isOwner = account.role === "owner";
  const fetch = () =>
    Promise.all([
      get("requests", { project: id, limit: 10 }),
      get("requests", { project: id, state: "done", limit: CHART_BARS }),
    ]);
  const [project, indexes, invitations, activity] = await Promise.all([
    get(`projects/${id}`),
    get(`projects/${id}/indexes`, { limit: 5 }),
    get(`projects/${id}/invitations`),
    fetch(),
  ]);
  const draw = ([requests, done]) => [
    card("Results over time", chart(done.items)),
    card("Requests", requestTable(requests, id)),
  ];
  return [
    title(
      words(project.name),
      "Owned by ",
      words(project.owner),
      " · ",
      h("code", {}, id),
      " · ",
      link(`audit/${id}`, "Audit log"),
    ),
    live(activity, { fetch, draw, isOpen: ([requests]) => anyOpen(requests) }),
    indexesCard(project, indexes, isOwner),
    h(
      "div",
      { class: "pair" },
      analysersCard(project, invitations.items, isOwner),
      isOwner && deletionCard(project),
    ),
  ];
}
