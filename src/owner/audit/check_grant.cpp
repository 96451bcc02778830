#include "owner/audit/check_grant.h"

#include <algorithm>
#include <set>
#include <tuple>

#include <fmt/core.h>

#include "base/error.h"
#include "owner/audit/check_source.h"
#include "owner/note.h"
#include "owner/review/terms.h"
#include "owner/schemes.h"

namespace cocoa::owner {
namespace {

/// A rule as far as it bears on findings, and so without its label.
struct GrantedRule {
  scheme::Role role;
  std::string term;
  std::uint32_t effect = 0;  ///< Its language, or its characters.
  std::string kind;          ///< Of a source.

  // NOLINTNEXTLINE(modernize-use-nullptr): no pointer
  auto operator<=>(const GrantedRule&) const = default;

  [[nodiscard]] std::string text() const { return fmt::format("{} {}", name_of(role), term); }
};

std::set<GrantedRule> rules_of(const rules::Task& task) {
  using enum scheme::Role;
  std::set<GrantedRule> rules;
  for (const auto& sink : task.sinks) {
    rules.insert({Sink, sink.term, static_cast<std::uint32_t>(sink.language)});
  }
  for (const auto& source : task.sources) {
    rules.insert({Source, source.term, source.supplies, source.kind});
  }
  for (const auto& each : task.sanitisers) rules.insert({Sanitiser, each.term, each.keeps});
  for (const auto& model : task.pass_throughs) {
    rules.insert({PassThrough, model.argument_term + " to " + model.result_term});
  }
  return rules;
}

GrantedTask compare_with_built_in(const rules::Task& task, const std::string& name) {
  const std::vector<rules::Task>& built_in = built_in_tasks();
  const auto original = std::find_if(built_in.begin(), built_in.end(),
                                     [&](const rules::Task& each) { return each.id == task.id; });
  std::set<std::string> kinds;
  for (const auto& source : task.sources) kinds.insert(source.kind);
  GrantedTask granted{task.id, original != built_in.end(), {kinds.begin(), kinds.end()}};

  // Every task shares the common rules, so those of any built-in one are no additions.
  const std::set<GrantedRule> usual = rules_of(granted.is_built_in ? *original : built_in.front());
  const std::set<GrantedRule> given = rules_of(task);
  for (const GrantedRule& rule : given) {
    if (!usual.contains(rule)) granted.added_rules.push_back(rule.text());
  }
  if (!granted.is_built_in) return granted;
  for (const GrantedRule& rule : usual) {
    const bool is_source = rule.role == scheme::Role::Source;
    const bool is_due = !is_source || kinds.empty() || kinds.contains(rule.kind);
    if (!is_due || given.contains(rule)) continue;
    throw Error(ErrorKind::Forged, fmt::format("{}: withholds keys: its task {} lacks the {}", name,
                                               task.id, rule.text()));
  }
  return granted;
}

void check_keys(const UnsealedIndex& index, const index::Grant& grant,
                std::span<const rules::Task> tasks, const std::string& name, unsigned jobs) {
  const auto is_made_with = [&](bool gated) {
    const scheme::Keys keys =
        side_of(index.index().scheme()).authorise(index.for_scheme(), tasks, {gated, jobs});
    bool is_same = keys.gate == grant.gate && tasks.size() == grant.tasks.size();
    for (std::size_t task = 0; is_same && task < tasks.size(); ++task) {
      is_same =
          grant.tasks[task].id == tasks[task].id && grant.tasks[task].query == keys.queries[task];
    }
    return is_same;
  };
  if (is_made_with(true) || is_made_with(false)) return;
  throw Error(ErrorKind::Forged,
              name + ": withholds keys: it does not hold those that its own rules call for");
}

}  // namespace

std::vector<GrantedTask> check_grant(const UnsealedIndex& index, const index::Grant& grant,
                                     const std::string& name, unsigned jobs) {
  const Note note = read_note(index, grant.note, name);
  require_this_release(note.release, name);
  check_keys(index, grant, note.tasks, name, jobs);
  std::vector<GrantedTask> granted;
  for (const rules::Task& task : note.tasks) granted.push_back(compare_with_built_in(task, name));
  return granted;
}

}  // namespace cocoa::owner
