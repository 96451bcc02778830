// Findings over time: a stacked bar for each result, oldest first.

import { h, quiet, svg } from "./dom.js";

export const CHART_BARS = 12;
const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [1000, 230, 36, 22, 186];
const HUES = 12;

const sumOf = (request, what) => request.counts.reduce((sum, count) => sum + count[what], 0);
export const total = (request) => sumOf(request, "findings");
export const undecided = (request) => sumOf(request, "undecided");

/** 1, 2 or 5 times a power of ten, such that four steps reach `most`. */
function gridStep(most) {
  const power = 10 ** Math.floor(Math.log10(Math.max(most / 4, 1)));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => step * 4 >= most);
}

const shorten = (text) => ([...text].length > 11 ? `${[...text].slice(0, 10).join("")}…` : text);

export function chart(done) {
  if (done.length === 0) return quiet("No analysis has finished yet.");
  const results = [...done].reverse();
  const found = (request) => request.counts.filter((count) => count.findings > 0);
  const tasks = [...new Set(results.flatMap(found).map((count) => count.task))];
  const hue = (task) => `hue${tasks.indexOf(task) % HUES}`;
  const step = gridStep(Math.max(...results.map(total)));
  const y = (findings) => BOTTOM - (findings / (4 * step)) * (BOTTOM - TOP);
  const slot = (WIDTH - LEFT) / Math.max(results.length, 6);

  const gridLine = (findings) => [
    svg("line", { x1: LEFT, x2: WIDTH, y1: y(findings), y2: y(findings) }),
    svg("text", { x: LEFT - 8, y: y(findings) + 4, "text-anchor": "end" }, findings),
  ];
  const bar = (request, place) => {
    const x = LEFT + slot * (place + 0.5);
    const caption = (at, text, kind) =>
      svg("text", { x, y: at, "text-anchor": "middle", class: kind }, text);
    let sum = 0;
    const block = ({ task, findings }) => {
      sum += findings;
      return svg(
        "rect",
        { class: hue(task), x: x - 22, width: 44, y: y(sum), height: BOTTOM - y(findings) },
        svg("title", {}, `${task}: ${findings}`),
      );
    };
    const day = new Date(request.finished_at).toLocaleDateString([], {
      month: "short",
      day: "numeric",
    });
    return svg(
      "a",
      { href: `#/requests/${request.id}` },
      found(request).map(block),
      caption(y(sum) - 6, sum, "total"),
      caption(BOTTOM + 18, shorten(request.index.label || request.index.id)),
      caption(BOTTOM + 34, day),
    );
  };
  return [
    h(
      "div",
      { class: "scroll" },
      svg(
        "svg",
        {
          class: "chart",
          viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
          "aria-label": "Findings of each result",
        },
        [0, 1, 2, 3, 4].map((line) => gridLine(line * step)),
        results.map(bar),
      ),
    ),
    h(
      "ul",
      { class: "legend" },
      tasks.map((task) => h("li", {}, h("i", { class: hue(task) }), task)),
    ),
  ];
}
