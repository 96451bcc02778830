#include "service/client/policy.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <span>

#include "base/files.h"
#include "rules/load.h"
#include "rules/yaml/document.h"

namespace cocoa::service::client {
namespace {

constexpr std::int64_t kPolicyVersion = 1;

template <typename Words>
bool has_word(const Words& words, std::string_view word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

std::vector<std::string> read_known(const yaml::Node& list, std::string_view what,
                                    std::span<const std::string_view> known) {
  std::vector<std::string> words;
  for (const yaml::Node& item : list.items()) {
    for (const std::string_view word : item.words()) {
      if (!has_word(known, word)) item.fail_unknown(what, word, known);
      words.emplace_back(word);
    }
  }
  if (words.empty()) list.fail(fmt::format("name at least one {}", what));
  return words;
}

}  // namespace

Policy Policy::parse(const std::string& file, std::string_view text) {
  const yaml::Document document(file, text);
  const yaml::Node root = document.root();
  if (const auto version = root.find("version");
      version && version->integer(1, INT32_MAX) > kPolicyVersion) {
    version->fail("this policy is for a later release: upgrade cocoa", ErrorKind::NewerVersion);
  }
  root.allow_keys({"version", "tasks", "sources", "max-opened-percent"});

  const std::vector<rules::Task> built_in = rules::load_tasks({{"all"}});
  std::vector<std::string_view> ids;
  ids.reserve(built_in.size());
  for (const rules::Task& task : built_in) ids.emplace_back(task.id);

  Policy policy;
  policy.tasks_ = read_known(root.at("tasks"), "built-in task", ids);
  if (const auto sources = root.find("sources")) {
    policy.sources_ = read_known(*sources, "kind of source", rules::kSourceKinds);
  }
  if (const auto most = root.find("max-opened-percent")) {
    const std::optional<double> percent = read_percent(most->text());
    if (!percent) most->fail("expected a number from 0 to 100");
    policy.max_opened_percent_ = *percent;
  }
  return policy;
}

Policy Policy::load(const std::string& file) {
  return parse(file, read_file(file, yaml::kMaxBytes));
}

std::optional<std::string> Policy::objection(const Ask& ask) const {
  if (ask.has_rules) return "it comes with a rules file";
  if (ask.tasks.empty()) return "it names no task";
  for (const std::string& task : ask.tasks) {
    if (!has_word(tasks_, task)) return fmt::format("the task '{}' is not listed", task);
  }
  for (const std::string& kind : ask.sources) {
    if (has_word(sources_, kind) || has_word(sources_, "all")) continue;
    return fmt::format("the kind of source '{}' is not listed", kind);
  }
  return std::nullopt;
}

std::optional<std::string> Policy::objection(const scheme::Exposure& exposure) const {
  return excess_over(max_opened_percent_, exposure);
}

std::optional<double> read_percent(std::string_view text) {
  if (text.ends_with('%')) text.remove_suffix(1);
  double percent = -1;
  const bool is_number = std::from_chars(text.begin(), text.end(), percent).ptr == text.end();
  return is_number && percent >= 0 && percent <= 100 ? std::optional(percent) : std::nullopt;
}

std::optional<std::string> excess_over(double percent, const scheme::Exposure& exposure) {
  const std::uint64_t entries =
      exposure.real_entries > 0 ? exposure.real_entries : exposure.entries;
  if (100 * static_cast<double>(exposure.opened) <= percent * static_cast<double>(entries)) {
    return std::nullopt;
  }
  return fmt::format("it would open {} of {} entries, which is more than {}%", exposure.opened,
                     entries, percent);
}

}  // namespace cocoa::service::client
