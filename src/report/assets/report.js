"use strict";

const findings = [...document.querySelectorAll(".finding")];
const boxes = [...document.querySelectorAll("aside input")];
const search = document.getElementById("search");

// A search covers the heading of a finding and the files that its traces pass through.
const headings = findings.map((finding) =>
  [...finding.querySelectorAll("summary, .file, .member")]
    .map((part) => part.textContent)
    .concat(finding.dataset.task)
    .join(" ")
    .toLowerCase());

// An item stands for all the findings that share its cause.
function count(items) {
  return items.reduce((sum, item) => sum + Number(item.dataset.count), 0);
}

function filter() {
  const words = search.value.toLowerCase().split(/\s+/);
  const unchecked = boxes.filter((box) => !box.checked);
  findings.forEach((finding, at) => {
    finding.hidden =
      unchecked.some((box) => finding.dataset[box.name] === box.value) ||
      !words.every((word) => headings[at].includes(word));
  });
  const shown = count(findings.filter((finding) => !finding.hidden));
  document.getElementById("shown").textContent = `${shown} of ${count(findings)}`;
  document.getElementById("nothing").hidden = shown > 0;
}

function unfold(open) {
  for (const finding of findings) finding.open = open && !finding.hidden;
}

if (findings.length > 0) {
  document.body.classList.add("live");
  document.addEventListener("input", filter);
  document.getElementById("unfold").addEventListener("click", () => unfold(true));
  document.getElementById("fold").addEventListener("click", () => unfold(false));
  document.getElementById("print").addEventListener("click", () => window.print());
  filter();
}

let openedForPrint = [];
window.addEventListener("beforeprint", () => {
  openedForPrint = [...document.querySelectorAll(":is(.finding, #omissions details):not([open])")];
  for (const part of openedForPrint) part.open = true;
});
window.addEventListener("afterprint", () => {
  for (const part of openedForPrint) part.open = false;
});
