#include "ore/vocabulary.h"

#include <algorithm>
#include <set>

#include "embedded/ore_rules.h"

namespace cocoa::ore {
namespace {

std::string in_capitals(std::string_view text) {
  std::string capitals(text);
  for (char& c : capitals) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return capitals;
}

/// An id that has capitals of its own is marked, so that no two ids meet.
std::string stem_of(std::string_view task) {
  if (task == "sqli") return "SQLi";
  const bool has_capital =
      std::any_of(task.begin(), task.end(), [](char c) { return c >= 'A' && c <= 'Z'; });
  return has_capital ? "task:" + std::string(task) : in_capitals(task);
}

std::string shared_input(std::string_view kind) {
  return kind == "remote" ? "INPUT" : "INPUT_" + in_capitals(kind);
}

std::string own_input(std::string_view task, std::string_view kind) {
  return stem_of(task) + '_' + shared_input(kind);
}

std::vector<rules::Task> all_tasks(std::span<const rules::RulesFile> extra) {
  return rules::load_tasks({{}, {"all"}}, extra);
}

}  // namespace

std::string sink_token(std::string_view task) { return stem_of(task) + "_SENS"; }

std::string sanitiser_token(std::string_view task) { return stem_of(task) + "_SAN"; }

std::vector<std::string> input_tokens(const rules::Task& task) {
  std::set<std::string_view> kinds;
  for (const rules::Task::Source& source : task.sources) kinds.insert(source.kind);
  std::vector<std::string> tokens;
  for (const std::string_view kind : kinds) {
    tokens.push_back(shared_input(kind));
    tokens.push_back(own_input(task.id, kind));
  }
  return tokens;
}

Additions additions_to(std::span<const rules::Task> tasks) {
  static const std::set<std::string> built_in = [] {
    std::set<std::string> terms;
    for (const rules::Task& task : all_tasks({})) {
      for (const rules::Task::Source& source : task.sources) terms.insert(source.term);
      for (const rules::Task::Sink& sink : task.sinks) terms.insert(task.id + ' ' + sink.term);
    }
    return terms;
  }();
  Additions additions;
  for (const rules::Task& task : tasks) {
    std::set<std::string> added;
    for (const rules::Task::Source& source : task.sources) {
      if (!built_in.contains(source.term)) added.insert(source.term);
    }
    for (const rules::Task::Sink& sink : task.sinks) {
      if (!built_in.contains(task.id + ' ' + sink.term)) added.insert(sink.term);
    }
    additions[task.id].assign(added.begin(), added.end());
  }
  return additions;
}

Vocabulary::Vocabulary(std::span<const rules::RulesFile> users_rules) {
  std::vector<rules::RulesFile> files;
  for (const EmbeddedFile& file : embedded::ore_rules())
    files.push_back({std::string(file.name), std::string(file.bytes)});
  files.insert(files.end(), users_rules.begin(), users_rules.end());
  const std::vector<rules::Task> tasks = all_tasks(files);
  additions_ = additions_to(tasks);

  std::map<std::pair<std::string_view, std::string_view>, std::set<const rules::Task*>> takers;
  for (const rules::Task& task : tasks) {
    for (const rules::Task::Source& source : task.sources)
      takers[{source.term, source.kind}].insert(&task);
  }
  for (const rules::Task& task : tasks) {
    for (const rules::Task::Sink& sink : task.sinks)
      meanings_[sink.term].sinks.push_back({sink_token(task.id), sink.label});
    for (const rules::Task::Source& source : task.sources) {
      const bool is_shared = takers[{source.term, source.kind}].size() == tasks.size();
      if (is_shared && &task != tasks.data()) continue;
      meanings_[source.term].inputs.push_back(
          {is_shared ? shared_input(source.kind) : own_input(task.id, source.kind), source.label,
           source.kind});
    }
    const std::string token = sanitiser_token(task.id);
    for (const rules::Task::Sanitiser& sanitiser : task.sanitisers) {
      Meaning& meaning = meanings_[sanitiser.term];
      if (meaning.sanitisers.empty() || meaning.sanitisers.back() != token)
        meaning.sanitisers.push_back(token);
      meaning.is_harmless = meaning.sanitisers.size() == tasks.size();
    }
  }
}

const Vocabulary::Meaning* Vocabulary::find(const std::string& term) const {
  const auto found = meanings_.find(term);
  return found == meanings_.end() ? nullptr : &found->second;
}

}  // namespace cocoa::ore
