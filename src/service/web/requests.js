// The list of requests, and one request from its asking to its advice.

import { download, get, post } from "./api.js";
import { total, undecided } from "./chart.js";
import {
  action,
  badge,
  card,
  command,
  field,
  form,
  h,
  link,
  live,
  pagedTable,
  quiet,
  redraw,
  textField,
  title,
  when,
  words,
} from "./dom.js";

const isOpen = (request) => ["waiting", "queued", "running"].includes(request.state);
export const anyOpen = (page) => page.items.some(isOpen);

const projectLink = ({ project }) => link(`projects/${project.id}`, words(project.name));

const undecidedNote = (sinks, lead) =>
  sinks > 0 && h("small", { class: "quiet" }, `${lead}${sinks} undecided`);

/** The requests of one project, or with no `project` those of all. */
export function requestTable(page, project) {
  const columns = {
    Request: (request) => link(`requests/${request.id}`, h("code", {}, request.id)),
    ...(project
      ? { Index: ({ index }) => words(index.label || index.id) }
      : { Project: projectLink }),
    Tasks: ({ tasks }) => words(tasks.length > 3 ? `${tasks.length} tasks` : tasks.join(", ")),
    "Asked by": (request) => words(request.requester),
    State: (request) => badge(request.state),
    Findings: (request) =>
      request.state === "done" && [total(request), undecidedNote(undecided(request), " + ")],
    Asked: (request) => when(request.created_at),
  };
  const older = (before) => get("requests", { project, before });
  return pagedTable(columns, page, older, quiet("Nothing has been requested yet."));
}

export async function requestsPage() {
  const fetch = () => get("requests");
  return [
    title("Requests", "An analyser asks, the owner decides, and the service runs the analysis."),
    card(null, live(await fetch(), { fetch, isOpen: anyOpen, draw: (page) => requestTable(page) })),
  ];
}

function steps(request) {
  const { state } = request;
  const step = (label, kind, time, note) =>
    h("li", { class: kind }, label, h("small", {}, time ? when(time) : note));
  const asked = step("Requested", "past", request.created_at);
  const approved = step("Approved", "past", request.decided_at);
  const ahead = [step("Analysis"), step("Result")];
  const seconds = (Date.parse(request.finished_at) - Date.parse(request.started_at)) / 1000;
  const later = {
    waiting: [step("Waiting for the owner", "now"), ahead],
    refused: [step("Refused", "stopped", request.finished_at), ahead],
    withdrawn: [step("Withdrawn", "stopped", request.finished_at), ahead],
    queued: [
      approved,
      step("In the queue", "now", null, `${request.jobs_ahead} ahead of it`),
      ahead[1],
    ],
    running: [
      approved,
      step(
        request.attempts > 1 ? `Running, attempt ${request.attempts}` : "Running",
        "now",
        request.started_at,
      ),
      ahead[1],
    ],
    failed: [approved, step("Failed", "stopped", request.finished_at), ahead[1]],
    done: [
      approved,
      step(
        "Analysed",
        "past",
        null,
        seconds < 1 ? "in under a second" : `in ${Math.round(seconds)} s`,
      ),
      step("Result ready", "past", request.finished_at),
    ],
  };
  return h("ol", { class: "steps" }, asked, later[state]);
}

/** What this account can do next. A grant needs the owner's key, so it is never made here. */
function nextStep(request, account) {
  const path = `requests/${request.id}`;
  if (request.state === "done") {
    return account.role === "owner"
      ? [
          quiet("Files, lines and traces appear only where your key is:"),
          command(`cocoa remote fetch ${request.id} -o report.html`),
        ]
      : quiet("The grant has been discarded. Only the owner can see where the findings are.");
  }
  if (request.state !== "waiting")
    return request.reason && h("p", { class: "prose" }, words(request.reason));
  if (account.role !== "owner") {
    return (
      request.requester === account.name &&
      action("Withdraw", () => post(`${path}/withdrawal`).then(redraw))
    );
  }
  const work = (data) => post(`${path}/refusal`, { reason: data.get("reason") }).then(redraw);
  return [
    quiet("See its terms and exposure, and approve it, where your key is:"),
    command(`cocoa remote approve ${request.id}`),
    form(
      { label: "Refuse", kind: "row danger", work },
      textField("Or give a reason to refuse", "reason", { required: false }),
    ),
  ];
}

function details(request) {
  const facts = {
    Index: [words(request.index.label), " ", h("code", {}, request.index.id)],
    "SHA-256": h("code", {}, request.index.sha256),
    Tasks: request.tasks.join(", "),
    Sources: request.sources.join(", "),
    Rules: request.has_rules ? "The requester’s own file, and those built in" : "Built in",
    Note: request.note && h("span", { class: "prose" }, words(request.note)),
  };
  return h(
    "dl",
    {},
    Object.entries(facts).map(([name, value]) => value && [h("dt", {}, name), h("dd", {}, value)]),
  );
}

function findings(request) {
  const tile = (count) =>
    h(
      "li",
      { class: count.findings > 0 && "found" },
      h("b", {}, count.findings),
      count.task,
      undecidedNote(count.undecided, " + "),
    );
  return [
    h("ul", { class: "counts" }, request.counts.map(tile)),
    quiet(
      "Each number counts the sinks that input reaches.",
      undecided(request) > 0 && " An undecided sink was neither reached nor ruled out.",
    ),
  ];
}

function attestationCard({ id }) {
  return card(
    "Attestation",
    quiet(
      "The service has signed a statement of what it ran and counted. ",
      "Anyone who has the service’s public key can check it with ",
      h("code", {}, "cocoa verify"),
      ".",
    ),
    action("Download", () => download(`requests/${id}/attestation`, `${id}.attestation.json`)),
  );
}

function adviceCard(request, advice, account) {
  const piece = ({ author, task, text, created_at }) =>
    h(
      "div",
      { class: "advice" },
      quiet(words(author), task && ` on ${task}`, " · ", when(created_at)),
      h("p", { class: "prose" }, words(text)),
    );
  const work = (data) =>
    post(`requests/${request.id}/advice`, Object.fromEntries(data)).then(redraw);
  return card(
    "Advice",
    advice.length > 0 ? advice.map(piece) : quiet("None has been attached."),
    account.role === "analyser" &&
      form(
        { label: "Attach advice", work },
        field(
          "About",
          h(
            "select",
            { name: "task" },
            h("option", { value: "" }, "The whole result"),
            request.counts.map(({ task }) => h("option", {}, task)),
          ),
        ),
        field("Advice for the owner", h("textarea", { name: "text", rows: 3, required: "" })),
      ),
  );
}

export async function requestPage(account, id) {
  const fetch = () => get(`requests/${id}`);
  const [first, advice] = await Promise.all([fetch(), get(`requests/${id}/advice`)]);
  const draw = (request) => [
    title(
      ["Request ", id, " ", badge(request.state)],
      projectLink(request),
      " · asked by ",
      words(request.requester),
    ),
    card("Progress", steps(request), nextStep(request, account)),
    request.state === "done" && [
      card("Findings", findings(request)),
      request.has_attestation && attestationCard(request),
      adviceCard(request, advice.items, account),
    ],
    card("What was asked", details(request)),
  ];
  return live(first, { fetch, isOpen, draw });
}
