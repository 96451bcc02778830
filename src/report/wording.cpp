#include "report/wording.h"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "report/items.h"
#include "report/write.h"

namespace cocoa::report {
namespace {

std::string heading_for(Omission::Kind kind, std::size_t count) {
  const std::string_view were = count == 1 ? "was" : "were";
  switch (kind) {
    case Omission::Kind::Skipped: return fmt::format("{} {} skipped", amount(count, "path"), were);
    case Omission::Kind::Partial:
      return fmt::format("Code was only partly read in {}", amount(count, "place"));
    case Omission::Kind::Approximate:
      return fmt::format("A flow could be lost in {}", amount(count, "place"));
    case Omission::Kind::Undecided:
      return fmt::format("The search could not decide {}", amount(count, "sink"));
    case Omission::Kind::Excluded:
      return fmt::format("{} {} excluded on request", amount(count, "path"), were);
  }
  return {};
}

}  // namespace

std::string_view name_of(rules::Severity severity) {
  return rules::kSeverityNames.at(static_cast<std::size_t>(severity));
}

std::string_view name_of(Confidence confidence) {
  constexpr std::array kNames{"low", "medium", "high"};
  return kNames.at(static_cast<std::size_t>(confidence));
}

std::string_view name_of(Status status) {
  constexpr std::array kNames{"open", "suppressed", "baseline"};
  return kNames.at(static_cast<std::size_t>(status));
}

std::string_view name_of(Omission::Kind kind) {
  constexpr std::array kNames{"skipped", "partial", "approximate", "excluded", "undecided"};
  return kNames.at(static_cast<std::size_t>(kind));
}

std::string_view title_of(const rules::Task& task) {
  return task.title.empty() ? task.id : task.title;
}

std::string cwe_url(unsigned cwe) {
  return fmt::format("https://cwe.mitre.org/data/definitions/{}.html", cwe);
}

std::string place_of(const Location& location) {
  const std::string_view path = location.path.empty() ? "." : std::string_view(location.path);
  return location.line == 0 ? std::string(path) : fmt::format("{}:{}", path, location.line);
}

std::string origin_of(const Trace& trace) {
  if (trace.steps.empty()) return trace.source;
  return fmt::format("{} at {}", trace.source, place_of(trace.steps.front().location));
}

std::string headline_of(const Finding& finding) {
  std::vector<std::string_view> sources;
  for (const Trace& trace : finding.traces) {
    if (std::ranges::find(sources, trace.source) == sources.end()) {
      sources.emplace_back(trace.source);
    }
  }
  switch (sources.size()) {
    case 0: return "Untrusted data reaches " + finding.sink;
    case 1: return fmt::format("{} reaches {}", sources[0], finding.sink);
    case 2: return fmt::format("{} and {} reach {}", sources[0], sources[1], finding.sink);
    default:
      return fmt::format("{} and {} other sources reach {}", sources[0], sources.size() - 1,
                         finding.sink);
  }
}

std::string destination_of(const Finding& finding) {
  return finding.handover ? finding.sink + " at " + place_of(finding.location) : finding.sink;
}

std::string lead_headline_of(const Finding& finding) {
  return headline_of(finding) + (finding.handover ? " at " + place_of(finding.location) : "");
}

std::string sink_headline_of(const Finding& finding) {
  return headline_of(finding) + (finding.handover ? " from " + place_of(lead_of(finding)) : "");
}

std::string explanation_of(const Trace& trace) {
  std::string text = capitalised(trace.reason, true);
  text += fmt::format("{}Confidence is {}", text.empty() ? "" : " ", name_of(trace.confidence));
  if (!trace.doubts.empty()) {
    return text + ": the trace rests on " + listed(trace.doubts) + ", so check that it can happen.";
  }
  return text + (trace.approximate
                     ? ": the analysis approximated on this path, so check that it can happen."
                     : ".");
}

std::string untraced_sources(std::size_t count) {
  return fmt::format("{} {} it too.", amount(count, "more source"),
                     count == 1 ? "reaches" : "reach");
}

std::string past_github(std::size_t count) {
  return fmt::format(
      "GitHub shows only {}, so {} of the lowest confidence and severity {} left out",
      amount(kGithubResults, "result"), amount(count, "more finding"), count == 1 ? "is" : "are");
}

std::string acceptance_of(const Finding& finding) {
  if (!finding.suppression) return finding.in_baseline ? "In the baseline." : "";
  return finding.suppression->empty() ? "Suppressed." : "Suppressed: " + *finding.suppression;
}

Fold fold_of(const Trace& trace) {
  constexpr std::size_t kLongestWhole = 20;
  constexpr std::size_t kKeptAtEachEnd = 6;
  if (trace.steps.size() <= kLongestWhole) return {};
  return {kKeptAtEachEnd, trace.steps.size() - kKeptAtEachEnd};
}

std::string capitalised(std::string_view text, bool stop) {
  std::string result(text);
  if (result.empty()) return result;
  // A first word such as "addslashes()" is code, and keeps its case.
  const bool is_word = text.substr(0, text.find(' ')).find_first_of("(_") == std::string_view::npos;
  if (is_word && text[0] >= 'a' && text[0] <= 'z')
    result[0] = static_cast<char>(text[0] - 'a' + 'A');
  if (stop && !text.ends_with('.')) result += '.';
  return result;
}

std::string amount(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", fmt::group_digits(count), noun, count == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& parts) {
  if (parts.size() < 2) return parts.empty() ? "" : parts.front();
  return fmt::format("{} and {}", fmt::join(parts.begin(), parts.end() - 1, ", "), parts.back());
}

std::string verdict_of(const Report& report) {
  const std::size_t open = count_with(report, Status::Open);
  if (open == 0) return "No findings";
  const std::size_t sinks = count_open_sinks(report);
  return amount(open, "finding") + (sinks == open ? "" : " at " + amount(sinks, "sink"));
}

std::string scope_of(const Report& report) {
  return fmt::format("{}, {}, {}", amount(report.files, "file"), amount(report.lines, "line"),
                     amount(report.tasks.size(), "task"));
}

std::string set_aside_in(const Report& report, const LeftOut& left_out) {
  std::vector<std::string> parts;
  const auto add = [&](std::size_t count, std::string_view what) {
    if (count != 0) parts.push_back(fmt::format("{} {}", count, what));
  };
  add(count_with(report, Status::Suppressed), "suppressed");
  add(count_with(report, Status::InBaseline), "in the baseline");
  add(report.hidden_in_dependencies, "in dependencies or tests (see --show-dependencies)");
  add(left_out.doubtful, "below --min-confidence");
  add(left_out.earlier, "older than --since");
  add(left_out.elsewhere, "outside --only");
  return fmt::format("{}", fmt::join(parts, ", "));
}

std::vector<OmissionSection> omission_sections(const Report& report) {
  using Kind = Omission::Kind;
  std::vector<OmissionSection> sections;
  for (const Kind kind :
       {Kind::Skipped, Kind::Partial, Kind::Undecided, Kind::Approximate, Kind::Excluded}) {
    std::vector<OmissionGroup> groups;
    std::map<std::string_view, std::size_t> group_of;
    std::size_t count = 0;
    for (const Omission& omission : report.omissions) {
      if (omission.kind != kind) continue;
      const auto [known, is_new] = group_of.try_emplace(omission.message, groups.size());
      if (is_new) groups.push_back({omission.message, {}});
      groups[known->second].places.push_back(&omission.location);
      ++count;
    }
    if (count == 0) continue;
    std::ranges::stable_sort(groups, std::greater{},
                             [](const OmissionGroup& group) { return group.places.size(); });
    sections.push_back({kind, heading_for(kind, count), std::move(groups)});
  }
  return sections;
}

}  // namespace cocoa::report
