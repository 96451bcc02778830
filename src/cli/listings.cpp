#include "cli/listings.h"

#include <algorithm>
#include <array>
#include <set>
#include <tuple>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "base/text.h"
#include "owner/authorise.h"

namespace cocoa::cli {
namespace {

using Json = nlohmann::ordered_json;
using scheme::Exposure;

std::string_view role_name(scheme::Role role) {
  constexpr std::array kNames{"sink", "source", "sanitiser", "pass-through"};
  return kNames.at(static_cast<std::size_t>(role));
}

std::string_view severity_name(rules::Severity severity) {
  return rules::kSeverityNames.at(static_cast<std::size_t>(severity));
}

double percent(std::uint64_t part, std::uint64_t whole) {
  return whole == 0 ? 0 : 100.0 * static_cast<double>(part) / static_cast<double>(whole);
}

template <typename Tasks>
std::size_t widest_id(const Tasks& tasks) {
  std::size_t width = std::string_view("task").size();
  for (const auto& task : tasks) width = std::max(width, printable(task.id).size());
  return width;
}

std::string task_table(const Exposure& exposure) {
  const std::size_t width = widest_id(exposure.tasks);
  std::string text = fmt::format("  {:<{}}  {:>9}  {:>6}  {:>6}  {:>10}\n", "task", width, "opened",
                                 "share", "terms", "that occur");
  for (const Exposure::Task& task : exposure.tasks) {
    const auto occurring = std::count_if(task.terms.begin(), task.terms.end(),
                                         [](const Exposure::Term& term) { return term.count > 0; });
    text += fmt::format("  {:<{}}  {:>9}  {:>5.1f}%  {:>6}  {:>10}\n", printable(task.id), width,
                        task.opened, percent(task.opened, exposure.entries), task.terms.size(),
                        occurring);
  }
  return text;
}

/// By role, the commonest first. A term that several tasks share is listed once.
std::string term_table(const Exposure& exposure, bool verbose) {
  std::set<std::tuple<scheme::Role, std::int64_t, std::string>> rows;
  for (const Exposure::Task& task : exposure.tasks) {
    for (std::size_t number = 1; number <= task.terms.size(); ++number) {
      const Exposure::Term& term = task.terms[number - 1];
      if (term.count == 0 && !verbose) continue;
      rows.emplace(term.role, -static_cast<std::int64_t>(term.count),
                   term.name.empty() ? fmt::format("term {} of {}", number, task.id) : term.name);
    }
  }
  std::string text;
  for (const auto& [role, negated_count, name] : rows) {
    text += fmt::format("  {:>9}  {:<12}  {}\n", -negated_count, role_name(role), printable(name));
  }
  return text;
}

std::string dumped(const Json& json) {
  return json.dump(2, ' ', true, Json::error_handler_t::replace) + "\n";
}

}  // namespace

std::string exposure_to_text(const Exposure& exposure, bool verbose) {
  std::string text = fmt::format("The grant opens {} of the index's {} ({:.1f}%).\n\n",
                                 exposure.opened, counted(exposure.entries, "entry", "entries"),
                                 percent(exposure.opened, exposure.entries));
  if (exposure.counts_padding)
    text += "The index is padded, so the true shares are larger than those shown.\n\n";
  text += task_table(exposure);
  const std::string terms = term_table(exposure, verbose);
  if (terms.empty()) return text + "\nIts holder learns that none of its terms occurs.\n";
  return text + "\nIts holder learns how often each of its terms occurs" +
         (verbose ? "" : " (those not listed never do)") + ":\n\n" + terms;
}

std::string exposure_to_json(const Exposure& exposure, const index::Index& index,
                             const index::Grant& grant) {
  Json tasks = Json::array();
  for (const Exposure::Task& task : exposure.tasks) {
    Json terms = Json::array();
    for (const Exposure::Term& term : task.terms) {
      terms.push_back({{"role", role_name(term.role)},
                       {"term", term.name.empty() ? Json() : Json(term.name)},
                       {"count", term.count}});
    }
    tasks.push_back({{"id", task.id}, {"opened", task.opened}, {"terms", std::move(terms)}});
  }
  return dumped({{"version", 1},
                 {"scheme", index::name_of(index.scheme())},
                 {"index", to_hex(view_of(index.digest()))},
                 {"signer", grant.signer.fingerprint()},
                 {"sealed_to", grant.analyser ? Json(grant.analyser->fingerprint()) : Json()},
                 {"entries", exposure.entries},
                 {"opened", exposure.opened},
                 {"tasks", std::move(tasks)}});
}

std::string terms_to_text(index::Scheme scheme, std::span<const rules::Task> tasks) {
  const std::size_t width = widest_id(tasks);
  std::string text;
  for (const rules::Task& task : tasks) {
    for (const scheme::Term& term : owner::terms_of(scheme, task)) {
      text += fmt::format("{:<{}}  {:<12}  {}\n", printable(task.id), width, role_name(term.role),
                          printable(term.name));
    }
  }
  return text;
}

std::string tasks_to_text(std::span<const rules::Task> tasks) {
  const std::size_t width = widest_id(tasks);
  std::string text;
  for (const rules::Task& task : tasks) {
    text += fmt::format("{:<{}}  {:<8}  {:<8}  {}{}\n", printable(task.id), width,
                        severity_name(task.severity),
                        task.cwe == 0 ? "" : fmt::format("CWE-{}", task.cwe), printable(task.title),
                        task.by_default ? "" : " (only with --task)");
  }
  return text;
}

std::string tasks_to_json(index::Scheme scheme, std::span<const rules::Task> tasks) {
  Json list = Json::array();
  for (const rules::Task& task : tasks) {
    Json terms = Json::array();
    for (const scheme::Term& term : owner::terms_of(scheme, task)) {
      terms.push_back({{"role", role_name(term.role)}, {"term", term.name}});
    }
    list.push_back({{"id", task.id},
                    {"title", task.title},
                    {"severity", severity_name(task.severity)},
                    {"cwe", task.cwe == 0 ? Json() : Json(task.cwe)},
                    {"advice", task.advice},
                    {"default", task.by_default},
                    {"terms", std::move(terms)}});
  }
  return dumped({{"version", 1}, {"tasks", std::move(list)}});
}

}  // namespace cocoa::cli
