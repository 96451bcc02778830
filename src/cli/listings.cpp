#include "cli/listings.h"

#include <algorithm>
#include <map>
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

/// The terms that `is_listed` takes: by role, the commonest first. One that several tasks share is
/// listed once.
template <typename IsListed>
std::string term_table(const Exposure& exposure, IsListed is_listed) {
  std::set<std::tuple<scheme::Role, std::int64_t, std::string>> rows;
  for (const Exposure::Task& task : exposure.tasks) {
    for (std::size_t number = 1; number <= task.terms.size(); ++number) {
      const Exposure::Term& term = task.terms[number - 1];
      if (!is_listed(term)) continue;
      rows.emplace(term.role, -static_cast<std::int64_t>(term.count),
                   term.name.empty() ? fmt::format("term {} of {}", number, task.id) : term.name);
    }
  }
  std::string text;
  for (const auto& [role, negated_count, name] : rows) {
    text += fmt::format("  {:>9}  {:<12}  {}\n", -negated_count, name_of(role), printable(name));
  }
  return text;
}

std::string term_tables(const Exposure& exposure, bool verbose) {
  const std::string names = term_table(exposure, [&](const Exposure::Term& term) {
    return !term.asks_literal && (term.count > 0 || verbose);
  });
  // A wrong guess tells its maker something too, so only the built-in ones are left out.
  const std::string literals = term_table(exposure, [&](const Exposure::Term& term) {
    return term.asks_literal && (term.count > 0 || verbose || !term.is_built_in);
  });
  std::string text = "\nIts holder learns that none of its terms occurs.\n";
  if (!names.empty() || !literals.empty()) {
    text = fmt::format("\nIts holder learns how often each of its terms occurs{}:\n\n{}",
                       verbose ? "" : " (those not listed never do)", names);
  }
  if (literals.empty()) return text;
  return text +
         "\nThese terms are questions about your literals. Each count tells whether the text in "
         "brackets is in your code:\n\n" +
         literals;
}

/// The most opened first. Unless `verbose`, a folder two levels down stands for all below it.
std::string folder_table(const Exposure& exposure, bool verbose) {
  constexpr std::size_t kMostRows = 12;
  std::map<std::string, scheme::Share> shares;
  for (const auto& [path, share] : exposure.folders) {
    shares[verbose ? path : path.substr(0, path.find('/', path.find('/') + 1))] += share;
  }
  std::vector<std::pair<std::string, scheme::Share>> rows(shares.begin(), shares.end());
  std::erase_if(rows, [](const auto& row) { return row.second.opened == 0; });
  if (rows.empty()) return "";
  std::stable_sort(rows.begin(), rows.end(), [](const auto& left, const auto& right) {
    return left.second.opened > right.second.opened;
  });

  std::string text =
      fmt::format("\nThe opened edges lie in these folders:\n\n  {:>9}  {:>9}  {:>6}  folder\n",
                  "opened", "of", "share");
  const std::size_t shown = verbose ? rows.size() : std::min(rows.size(), kMostRows);
  for (const auto& [path, share] : std::span(rows).first(shown)) {
    text += fmt::format("  {:>9}  {:>9}  {:>5.1f}%  {}\n", share.opened, share.edges,
                        percent(share.opened, share.edges), printable(path));
  }
  if (shown == rows.size()) return text;
  return text +
         fmt::format("  and {} (see --verbose)\n", counted(rows.size() - shown, "more folder"));
}

std::string headline(const Exposure& exposure) {
  std::string text = fmt::format("The grant opens {} of the index's {} ({:.1f}%).\n",
                                 exposure.opened, counted(exposure.entries, "entry", "entries"),
                                 percent(exposure.opened, exposure.entries));
  if (exposure.closed > 0) {
    text += fmt::format("Of {} more, its holder sees only in which opened lists they stand.\n",
                        exposure.closed);
  }
  if (exposure.counts_padding) {
    text += "The index is padded, so the true shares are larger than those shown.\n";
  }
  if (exposure.counts_padding && exposure.real_entries > 0) {
    text += fmt::format("Without the padding, the grant opens {:.1f}%.\n",
                        percent(exposure.opened, exposure.real_entries));
  }
  return text;
}

std::string dumped(const Json& json) {
  return json.dump(2, ' ', true, Json::error_handler_t::replace) + "\n";
}

}  // namespace

std::string exposure_to_text(const Exposure& exposure, bool verbose) {
  return headline(exposure) + "\n" + task_table(exposure) + term_tables(exposure, verbose) +
         folder_table(exposure, verbose);
}

std::string exposure_to_json(const Exposure& exposure, const index::Index& index,
                             const index::Grant& grant) {
  Json tasks = Json::array();
  for (const Exposure::Task& task : exposure.tasks) {
    Json terms = Json::array();
    for (const Exposure::Term& term : task.terms) {
      terms.push_back(
          {{"role", name_of(term.role)},
           {"term", term.name.empty() ? Json() : Json(term.name)},
           {"count", term.count},
           {"asks_about_literal", term.name.empty() ? Json() : Json(term.asks_literal)}});
    }
    tasks.push_back({{"id", task.id}, {"opened", task.opened}, {"terms", std::move(terms)}});
  }
  Json folders = Json::array();
  for (const auto& [path, share] : exposure.folders) {
    folders.push_back({{"path", path}, {"opened", share.opened}, {"edges", share.edges}});
  }
  return dumped({{"version", 1},
                 {"scheme", index::name_of(index.scheme())},
                 {"index", to_hex(view_of(index.digest()))},
                 {"signer", grant.signer.fingerprint()},
                 {"sealed_to", grant.analyser ? Json(grant.analyser->fingerprint()) : Json()},
                 {"entries", exposure.entries},
                 {"opened", exposure.opened},
                 {"closed", exposure.closed},
                 {"tasks", std::move(tasks)},
                 {"folders", std::move(folders)}});
}

std::string terms_to_text(index::Scheme scheme, std::span<const rules::Task> tasks) {
  const std::size_t width = widest_id(tasks);
  std::string text;
  for (const rules::Task& task : tasks) {
    for (const scheme::Term& term : owner::terms_of(scheme, task)) {
      text += fmt::format("{:<{}}  {:<12}  {}\n", printable(task.id), width, name_of(term.role),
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
      terms.push_back({{"role", name_of(term.role)}, {"term", term.name}});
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
