#include "report/html_trace.h"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "languages/languages.h"
#include "report/escape.h"
#include "report/wording.h"

namespace cocoa::report {
namespace {

constexpr std::uint32_t kContextLines = 1;
constexpr std::size_t kLineBytes = 400;

/// The class that colours a step.
std::string_view role_of(std::span<const Step> steps, std::size_t at) {
  if (at + 1 == steps.size()) return "sink";
  if (at == 0) return "source";
  return steps[at].is_defence ? "defence" : "hop";
}

bool runs_on(const Location& from, const Location& to) {
  return to.path == from.path && to.line >= from.line;
}

std::string list_folded(std::span<const Step> steps, Fold fold) {
  std::string items;
  for (const Step& step : steps.subspan(fold.begin, fold.end - fold.begin)) {
    items += fmt::format("<li><code>{}</code> {}</li>", to_html(place_of(step.location)),
                         prose_to_html(step.note));
  }
  return fmt::format(
      R"(<details class="panel folded"><summary>{}</summary><ol start="{}">{}</ol></details>)",
      amount(fold.end - fold.begin, "more step"), fold.begin + 1, items);
}

}  // namespace

std::string TracePainter::draw(const Trace& trace) {
  const Fold fold = fold_of(trace);
  std::string html = draw_steps(trace.steps, 0, fold.begin);
  if (fold.end != 0) html += list_folded(trace.steps, fold);
  return html + draw_steps(trace.steps, fold.end, trace.steps.size());
}

std::string TracePainter::draw_steps(std::span<const Step> steps, std::size_t begin,
                                     std::size_t end) {
  std::string html;
  for (std::size_t first = begin, last = begin; first < end; first = last) {
    ++last;
    while (last < end && runs_on(steps[last - 1].location, steps[last].location)) ++last;
    html += draw_panel(steps, first, last);
  }
  return html;
}

std::string TracePainter::draw_panel(std::span<const Step> steps, std::size_t first,
                                     std::size_t last) {
  const std::string& path = steps[first].location.path;
  std::string html = fmt::format(R"(<div class="panel"><div class="file">{}</div>)", to_html(path));
  std::uint32_t drawn = 0;
  const auto draw_context = [&](std::uint32_t from, std::uint32_t to) {
    for (std::uint32_t line = from; line < to; ++line) html += draw_line({path, line}, "context");
    drawn = std::max(drawn, to - 1);
  };
  for (std::size_t at = first; at < last;) {
    const Location& here = steps[at].location;
    std::size_t end = at;
    while (end < last && steps[end].location.line == here.line) ++end;

    if (listing_.line(here)) {
      const std::uint32_t from =
          std::max(drawn + 1, here.line - std::min(here.line, kContextLines));
      if (drawn != 0 && from > drawn + 1) html += R"(<div class="gap"></div>)";
      draw_context(from, here.line);
      html += draw_line(here, role_of(steps, end == steps.size() ? end - 1 : at));
      drawn = here.line;
    }
    for (; at < end; ++at) {
      const std::string line = drawn == here.line ? "" : fmt::format("line {}: ", here.line);
      html += fmt::format(R"(<div class="note {}"><b>{}</b><span>{}{}</span></div>)",
                          role_of(steps, at), at + 1, line, prose_to_html(steps[at].note));
    }
    if (drawn == here.line) {
      const std::uint32_t after = here.line + kContextLines + 1;
      draw_context(here.line + 1, end < last ? std::min(after, steps[end].location.line) : after);
    }
  }
  return html + "</div>";
}

std::string TracePainter::draw_line(const Location& location, std::string_view role) {
  const auto line = listing_.line(location);
  if (!line || (line->empty() && role == "context")) return {};
  const std::string& code = report_.code.at(location.path);
  const auto [known, is_new] = inks_.try_emplace(location.path);
  if (is_new) known->second = frontend::highlight(languages::all(), location.path, code);

  const Window window = window_of(*line, location.column, kLineBytes);
  const auto inks =
      std::span(known->second)
          .subspan(static_cast<std::size_t>(window.text.data() - code.data()), window.text.size());
  constexpr std::array kClasses{"", "m", "c", "s", "v", "k", "f", "n"};
  std::string html = window.cut_before ? "…" : "";
  for (std::size_t begin = 0, end = 0; begin < inks.size(); begin = end) {
    while (end < inks.size() && inks[end] == inks[begin]) ++end;
    const std::string text = to_html(window.text.substr(begin, end - begin));
    html += inks[begin] == frontend::Ink::Plain
                ? text
                : fmt::format(R"(<i class="{}">{}</i>)",
                              kClasses.at(static_cast<std::size_t>(inks[begin])), text);
  }
  return fmt::format(R"(<div class="line {}"><b>{}</b><code>{}{}</code></div>)", role,
                     location.line, html, window.cut_after ? "…" : "");
}

}  // namespace cocoa::report
