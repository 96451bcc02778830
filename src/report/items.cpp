#include "report/items.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <tuple>

#include <fmt/core.h>

#include "report/triage.h"
#include "report/wording.h"

namespace cocoa::report {
namespace {

std::size_t count_sinks(const std::vector<const Finding*>& findings) {
  std::set<std::tuple<std::size_t, std::string_view, std::uint32_t, std::uint32_t>> sinks;
  for (const Finding* finding : findings) {
    const Location& at = finding->location;
    sinks.emplace(finding->task, at.path, at.line, at.column);
  }
  return sinks.size();
}

}  // namespace

const Location& lead_of(const Finding& finding) {
  return finding.handover ? finding.handover->location : finding.location;
}

std::vector<std::size_t> ranking_of(const Report& report) {
  const auto rank = [&](std::size_t at) {
    const Finding& finding = report.findings[at];
    const Location& lead = lead_of(finding);
    return std::tuple(status_of(finding), -static_cast<int>(finding.confidence),
                      -static_cast<int>(report.tasks.at(finding.task).severity), finding.task,
                      std::string_view(lead.path), lead.line, at);
  };
  std::vector<std::size_t> order(report.findings.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, rank);
  return order;
}

const Location& Item::place() const {
  return is_group() ? first().cause.location : lead_of(first());
}

std::string Item::headline() const {
  if (!is_group()) return lead_headline_of(first());
  const std::string& cause = first().cause.description;
  const std::string_view subject = cause.empty() ? "Untrusted data" : std::string_view(cause);
  if (const std::size_t sinks = count_sinks(findings); sinks > 1) {
    return fmt::format("{} reaches {}", subject, amount(sinks, "sink"));
  }
  return fmt::format("{} reaches {} from {}", subject, first().sink,
                     amount(findings.size(), "place"));
}

std::vector<Item> items_of(const Report& report) {
  std::vector<Item> items;
  std::map<std::tuple<std::size_t, Status, std::string_view>, std::size_t> item_of_cause;
  for (const std::size_t at : ranking_of(report)) {
    const Finding& finding = report.findings[at];
    std::size_t item = items.size();
    // A suppressed finding has a reason of its own to show.
    if (!finding.cause.key.empty() && !finding.suppression) {
      item = item_of_cause.try_emplace({finding.task, status_of(finding), finding.cause.key}, item)
                 .first->second;
    }
    if (item == items.size()) items.emplace_back();
    items[item].findings.push_back(&finding);
  }
  return items;
}

std::size_t count_open_sinks(const Report& report) {
  std::vector<const Finding*> open;
  for (const Finding& finding : report.findings) {
    if (status_of(finding) == Status::Open) open.push_back(&finding);
  }
  return count_sinks(open);
}

}  // namespace cocoa::report
