// Signs in, and shows the page that the address names.

import { get, session } from "./api.js";
import { auditPage, tokensPage } from "./account.js";
import { askPage } from "./ask.js";
import {
  badge,
  card,
  form,
  h,
  link,
  present,
  quiet,
  redraw,
  textField,
  title,
  words,
} from "./dom.js";
import { projectPage, projectsPage } from "./projects.js";
import { requestPage, requestsPage } from "./requests.js";

const SECTIONS = {
  projects: "Projects",
  requests: "Requests",
  audit: "Audit log",
  tokens: "Tokens",
};
const PAGES = new Map([
  ["projects", projectsPage],
  ["projects/ID", projectPage],
  ["indexes/ID", askPage],
  ["requests", requestsPage],
  ["requests/ID", requestPage],
  ["audit", auditPage],
  ["audit/ID", auditPage],
  ["tokens", tokensPage],
]);

function signInPage() {
  const work = async (data) => {
    session.begin(data.get("token").trim());
    try {
      await get("account");
    } catch (failure) {
      session.end();
      throw failure;
    }
    redraw();
  };
  return h(
    "div",
    { class: "narrow" },
    card(
      null,
      h("h1", {}, "Sign in"),
      quiet(
        "This service finds vulnerabilities in code that it cannot read. ",
        "Its operator gives you a token.",
      ),
      form({ label: "Sign in", work }, textField("Token", "token", { type: "password" })),
    ),
  );
}

function drawHeader(account, section) {
  const tab = ([name, label]) =>
    h("a", { href: `#/${name}`, "aria-current": name === section && "page" }, label);
  const click = () => {
    session.end();
    redraw();
  };
  document
    .querySelector("nav")
    .replaceChildren(...present(account && Object.entries(SECTIONS).map(tab)));
  document
    .querySelector("#account")
    .replaceChildren(
      ...present(
        account && [
          words(account.name),
          badge(account.role),
          h("button", { type: "button", click }, "Sign out"),
        ],
      ),
    );
}

let latest = 0;

async function show() {
  const turn = ++latest;
  const [, section = "projects", id] = location.hash.match(/^#\/(\w+)(?:\/([0-9a-f]{16}))?$/) ?? [];
  let account = null;
  let page;
  try {
    if (session.token()) account = await get("account");
    const draw = PAGES.get(id ? `${section}/ID` : section);
    if (!draw) throw new Error("no such page");
    page = account ? await draw(account, id) : signInPage();
  } catch (failure) {
    if (failure.status === 401) {
      session.end();
      return show();
    }
    page = [
      title("This page cannot be shown", failure.message),
      link("projects", "Go to the projects"),
    ];
  }
  if (turn !== latest) return;
  drawHeader(account, section === "indexes" ? "projects" : section);
  document.querySelector("main").replaceChildren(...present(page));
  document.title = `${document.querySelector("h1").textContent} · cocoa`;
}

addEventListener("hashchange", show);
show();
