#include <algorithm>
#include <array>
#include <bitset>
#include <utility>

#include <absl/container/flat_hash_set.h>
#include <absl/strings/ascii.h>
#include <fmt/core.h>

#include "flow/term.h"
#include "rules/load.h"
#include "rules/subject.h"

namespace cocoa::rules {
namespace {

constexpr std::size_t kMaxTasks = 500;
constexpr std::size_t kLongestId = 64;

constexpr std::size_t kAllKinds = kSourceKinds.size() - 1;
constexpr std::array<std::string_view, flow::kLanguageCount> kLanguages{
    "any", "html",     "sql",    "shell", "code",  "path",
    "url", "redirect", "header", "ldap",  "xpath", "serialised"};

using KindSet = std::bitset<kSourceKinds.size()>;

KindSet chosen_kinds(const TaskChoice& choice) {
  KindSet kinds;
  for (const std::string& name : choice.source_kinds) {
    const auto* const found =
        std::find(kSourceKinds.begin(), kSourceKinds.end(), absl::AsciiStrToLower(name));
    if (found == kSourceKinds.end()) {
      throw Error(ErrorKind::Usage, yaml::unknown_name("kind of source", name, kSourceKinds));
    }
    kinds.set(static_cast<std::size_t>(found - kSourceKinds.begin()));
  }
  if (kinds.none()) throw Error(ErrorKind::Usage, "no kind of source is chosen");
  return kinds[kAllKinds] ? kinds.set() : kinds;
}

flow::Language language_at(const yaml::Node& rule, flow::Language otherwise) {
  const auto name = rule.find("language");
  if (!name) return otherwise;
  return static_cast<flow::Language>(read_choice(*name, name->text(), "language", kLanguages));
}

std::vector<const Notation*> chosen_notations(const TaskChoice& choice) {
  std::vector<const Notation*> chosen;
  for (const Notation& each : notations()) {
    const auto& names = choice.languages;
    if (names.empty() || std::find(names.begin(), names.end(), each.language) != names.end()) {
      chosen.push_back(&each);
    }
  }
  return chosen;
}

std::string_view read_id(const yaml::Node& node) {
  const std::string_view id = node.text();
  const auto allowed = [](unsigned char byte) {
    return absl::ascii_isalnum(byte) || byte == '-' || byte == '_' || byte == '.';
  };
  if (id.empty() || id.size() > kLongestId || !std::all_of(id.begin(), id.end(), allowed)) {
    node.fail(
        fmt::format("{} cannot be a task's id: use up to {} letters, digits, '-', '_' and '.'",
                    yaml::quoted(id), kLongestId));
  }
  return id;
}

void refuse_keys(const yaml::Node& rule, std::initializer_list<std::string_view> keys,
                 std::string_view role) {
  for (const std::string_view key : keys) {
    if (const auto value = rule.find(key)) value->fail(fmt::format("{} has no '{}'", role, key));
  }
}

template <typename Item>
void append_all(std::vector<Item>& items, const std::vector<Item>& more) {
  items.insert(items.end(), more.begin(), more.end());
}

class TaskReader {
 public:
  explicit TaskReader(const TaskChoice& choice)
      : kinds_(chosen_kinds(choice)), notations_(chosen_notations(choice)) {}

  /// From here on, a rule that could never match an index made with `knowledge` is a mistake.
  void check_against(const Knowledge& knowledge) { knowledge_ = &knowledge; }

  /// Tasks are declared first, so that a file can add to one that a later file describes.
  void read(std::span<const RuleFile> files) {
    for (const RuleFile& file : files) {
      for (const yaml::Node& entry : items_at(file.root, "tasks")) describe(entry);
    }
    std::vector<const RuleFile*> chosen;
    for (const RuleFile& file : files) {
      const auto concerned = [&](const Notation* each) { return file.concerns(*each); };
      if (std::any_of(notations_.begin(), notations_.end(), concerned)) chosen.push_back(&file);
    }
    // A sink that languages share keeps the first one's label, whatever else is in the tree.
    std::stable_partition(chosen.begin(), chosen.end(),
                          [](const RuleFile* file) { return file->concerns(notations().front()); });
    for (const RuleFile* each : chosen) {
      const RuleFile& file = *each;
      file_ = each;
      add_rules(file.root, shared_);
      for (const yaml::Node& entry : items_at(file.root, "tasks")) {
        Draft& draft = draft_for(entry);
        for (const yaml::Node& rule : items_at(entry, "sinks")) add_sink(rule, draft);
        add_rules(entry, draft.task);
      }
    }
  }

  std::vector<Task> finish(const std::vector<std::string>& ids) && {
    check_complete();
    choose(ids);
    std::stable_sort(drafts_.begin(), drafts_.end(),
                     [](const Draft& left, const Draft& right) { return left.rank < right.rank; });
    std::vector<Task> tasks;
    for (Draft& draft : drafts_) {
      Task& task = draft.task;
      if (!draft.is_chosen) continue;
      budget_.spend(draft.entry, shared_bytes_);
      for (std::size_t i = 0; !draft.own_sources_only && i < shared_.sources.size(); ++i) {
        if (!withheld_.contains({task.id, i})) task.sources.push_back(shared_.sources[i]);
      }
      append_all(task.sanitisers, shared_.sanitisers);
      append_all(task.pass_throughs, shared_.pass_throughs);
      tasks.push_back(std::move(task));
    }
    return tasks;
  }

 private:
  struct Draft {
    yaml::Node entry;  ///< The first that names the task.
    Task task;
    flow::Language language = flow::Language::Any;
    bool own_sources_only = false;
    bool is_chosen = false;
    bool has_sinks = false;       ///< In any language, chosen or not.
    bool has_sources = false;     ///< Of any kind, chosen or not.
    std::size_t rank = SIZE_MAX;  ///< Tasks are listed in the order in which they got titles.
    absl::flat_hash_set<std::string> sink_terms;
  };

  [[nodiscard]] bool is_users() const { return knowledge_ != nullptr; }

  /// The models of functions that are known are those of the first language.
  [[nodiscard]] bool checks_functions() const {
    return is_users() && file_->concerns(notations().front());
  }

  Draft& draft_for(const yaml::Node& entry) {
    const std::string_view id = read_id(entry.at("id"));
    for (Draft& draft : drafts_) {
      if (draft.task.id == id) return draft;
    }
    if (drafts_.size() == kMaxTasks) {
      entry.fail(fmt::format("more than the limit of {} tasks", kMaxTasks), ErrorKind::Limit);
    }
    return drafts_.emplace_back(Draft{entry, Task{std::string(id), std::string(id)}});
  }

  void describe(const yaml::Node& entry) {
    entry.allow_keys({"id", "title", "advice", "cwe", "severity", "language", "sinks", "sources",
                      "default", "own-sources-only", "sanitisers", "sanitizers", "pass-through"});
    Draft& draft = draft_for(entry);
    Task& task = draft.task;
    if (const auto title = entry.find("title")) {
      task.title = title->text();
      draft.rank = std::min(draft.rank, titles_++);
    }
    if (const auto advice = entry.find("advice")) task.advice = advice->text();
    if (const auto cwe = entry.find("cwe"))
      task.cwe = static_cast<unsigned>(cwe->integer(1, 99999));
    if (const auto level = entry.find("severity")) {
      task.severity =
          static_cast<Severity>(read_choice(*level, level->text(), "severity", kSeverityNames));
    }
    if (const auto own = entry.find("own-sources-only")) draft.own_sources_only = own->boolean();
    const bool has_sinks = !items_at(entry, "sinks").empty();
    draft.has_sinks |= has_sinks;
    // Users who write sinks mean them to be checked, even if a built-in task has the same id.
    if (has_sinks && is_users()) task.by_default = true;
    if (const auto by_default = entry.find("default")) task.by_default = by_default->boolean();
    draft.has_sources |= !items_at(entry, "sources").empty();
    draft.language = language_at(entry, draft.language);
    absl::StripAsciiWhitespace(&task.title);
    absl::StripAsciiWhitespace(&task.advice);
  }

  void refuse_functions(const yaml::Node& rule, bool Model::*trait, std::string_view why) const {
    const auto functions = rule.find("function");
    if (!checks_functions() || !functions) return;
    for (const std::string_view name : read_names(*functions)) {
      const auto found = knowledge_->functions.find(file_->home().canonical(name));
      if (found != knowledge_->functions.end() && found->second->*trait) {
        functions->fail(fmt::format("{} {}; to change that, give it a model and encrypt again",
                                    yaml::quoted(name), why));
      }
    }
  }

  void check_selector(const yaml::Node& rule) const {
    const auto functions = rule.find("function");
    if (!checks_functions() || !functions || !rule.find("when")) return;
    for (const std::string_view name : read_names(*functions)) {
      const auto found = knowledge_->functions.find(file_->home().canonical(name));
      if (found == knowledge_->functions.end() || found->second->selector == 0)
        rule.at("when").fail(fmt::format(
            "{} needs a model with a 'selector' for this. Such a model lets a grant test "
            "guesses of that argument: never add one for an argument that can be a secret",
            yaml::quoted(name)));
    }
  }

  void add_sink(const yaml::Node& rule, Draft& draft) {
    rule.allow_keys({"language"}, kSubjectKeys);
    refuse_keys(rule, {"field", "variable"}, "a sink");
    refuse_functions(rule, &Model::inert, "only computes, so an index omits its arguments");
    check_selector(rule);
    const flow::Language language = language_at(rule, draft.language);
    for (Subject& subject : read_subjects(rule, kEveryArgument, *file_, notations_, budget_)) {
      if (!draft.sink_terms.insert(static_cast<char>(language) + subject.term).second) continue;
      draft.task.sinks.push_back({std::move(subject.term), std::move(subject.label), language});
    }
  }

  std::vector<Subject> subjects_for(const Task& task, const yaml::Node& rule, int position) {
    check_selector(rule);
    std::vector<Subject> subjects = read_subjects(rule, position, *file_, notations_, budget_);
    if (&task == &shared_) {
      for (const Subject& each : subjects) {
        shared_bytes_ += sizeof(Task::Source) + each.term.size() + each.label.size();
      }
    }
    return subjects;
  }

  void add_source(const yaml::Node& rule, Task& task) {
    rule.allow_keys({"kind", "keeps", "removes", "not-for"}, kSubjectKeys);
    const auto excepted = rule.find("not-for");
    if (excepted && &task != &shared_)
      excepted->fail("only a source at the top level has 'not-for'");
    const auto ids = excepted ? read_words(*excepted) : std::vector<std::string_view>();
    if (!rule.find("argument")) {
      refuse_functions(rule, &Model::textless, "returns no text, so an index omits its result");
    }
    const auto named = rule.find("kind");
    const std::size_t kind = named ? read_choice(*named, named->text(), "kind of source",
                                                 std::span(kSourceKinds).first(kAllKinds))
                                   : 0;
    const flow::Chars supplies = read_survivors(rule).value_or(flow::chars::kAll);
    for (Subject& subject : subjects_for(task, rule, flow::term::kResult)) {
      if (!kinds_[kind]) continue;
      for (const std::string_view id : ids) {
        budget_.spend(rule, id.size());
        withheld_.emplace(std::string(id), task.sources.size());
      }
      task.sources.push_back({std::move(subject.term), std::move(subject.label),
                              std::string(kSourceKinds[kind]), supplies});
    }
  }

  void add_rules(const yaml::Node& holder, Task& task) {
    for (const yaml::Node& rule : items_at(holder, "sources")) add_source(rule, task);
    for (const std::string_view spelling : {"sanitisers", "sanitizers"}) {
      for (const yaml::Node& rule : items_at(holder, spelling)) {
        rule.allow_keys({"keeps", "removes"}, kSubjectKeys);
        const flow::Chars keeps = read_survivors(rule).value_or(0);
        for (Subject& subject : subjects_for(task, rule, flow::term::kResult)) {
          task.sanitisers.push_back({std::move(subject.term), keeps});
        }
      }
    }
    for (const yaml::Node& rule : items_at(holder, "pass-through")) {
      rule.allow_keys({}, kSubjectKeys);
      refuse_keys(rule, {"field", "variable", "channel"}, "a pass-through");
      for (Subject& subject : subjects_for(task, rule, kEveryArgument)) {
        task.pass_throughs.push_back({std::move(subject.result_term), std::move(subject.term)});
      }
    }
  }

  [[nodiscard]] std::vector<std::string_view> known_ids() const {
    std::vector<std::string_view> known;
    for (const Draft& draft : drafts_) {
      if (draft.has_sinks) known.push_back(draft.task.id);
    }
    return known;
  }

  void check_complete() const {
    for (const Draft& draft : drafts_) {
      if (draft.own_sources_only && !draft.has_sources)
        draft.entry.fail("'own-sources-only' needs 'sources'");
      if (draft.has_sinks) continue;
      draft.entry.fail("a new task needs 'sinks': " +
                       yaml::unknown_name("task", draft.task.id, known_ids()));
    }
  }

  void choose(const std::vector<std::string>& ids) {
    const auto choose_where = [this](const auto& wanted) {
      bool found = false;
      for (Draft& draft : drafts_) {
        if (wanted(draft.task)) found = draft.is_chosen = true;
      }
      return found;
    };
    if (ids.empty()) choose_where([](const Task& task) { return task.by_default; });
    for (const std::string& id : ids) {
      if (choose_where([&](const Task& task) { return task.id == id; }) ||
          choose_where([&](const Task& task) { return same_but_for_case(task.id, id); }) ||
          choose_where([&](const Task&) { return same_but_for_case(id, "all"); })) {
        continue;
      }
      throw Error(ErrorKind::Usage, yaml::unknown_name("task", id, known_ids()));
    }
  }

  KindSet kinds_;
  std::vector<const Notation*> notations_;
  const RuleFile* file_ = nullptr;  ///< The one being read.
  const Knowledge* knowledge_ = nullptr;
  Budget budget_;
  std::vector<Draft> drafts_;
  std::size_t titles_ = 0;
  Task shared_;  ///< The rules at the top level of files, which every task gets.
  std::size_t shared_bytes_ = 0;
  /// A task's id, and the position of a shared source that it does not get.
  absl::flat_hash_set<std::pair<std::string, std::size_t>> withheld_;
};

}  // namespace

std::vector<Task> load_tasks(const TaskChoice& choice, std::span<const RulesFile> extra) {
  const RuleBook book(extra);
  const Knowledge knowledge = extra.empty() ? Knowledge() : load_knowledge(extra);
  TaskReader reader(choice);
  reader.read(book.built_in());
  reader.check_against(knowledge);
  reader.read(book.users());
  return std::move(reader).finish(choice.ids);
}

std::vector<std::string> own_task_ids(std::span<const RulesFile> files) {
  const TaskChoice every{{"all"}};
  const std::vector<Task> all = load_tasks(every, files);
  std::vector<std::string> ids;
  for (const Task& task : std::span(all).subspan(load_tasks(every).size())) ids.push_back(task.id);
  return ids;
}

}  // namespace cocoa::rules
