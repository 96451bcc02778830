// The paper's YAML database: which functions and variables become INPUT, and each task's sink and
// sanitiser tokens. It is fixed when a program is encrypted.
#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "rules/load.h"

namespace cocoa::ore {

std::string sink_token(std::string_view task);       ///< "XSS_SENS"
std::string sanitiser_token(std::string_view task);  ///< "XSS_SAN"

/// "INPUT" for request data and "INPUT_SESSION" and so on for the task's other kinds of source,
/// each followed by its twin, like "XSS_INPUT", for sources that not every task has.
std::vector<std::string> input_tokens(const rules::Task& task);

/// For each task, the sources and sinks that users' rules gave it, as sorted terms.
using Additions = std::map<std::string, std::vector<std::string>>;

Additions additions_to(std::span<const rules::Task> tasks);

class Vocabulary {
 public:
  struct Word {
    std::string token;
    std::string label;  ///< For people: "mysql_query()".
    std::string kind;   ///< Of a source.
  };

  /// What one term is (see flow/term.h).
  struct Meaning {
    std::vector<Word> sinks;
    std::vector<Word> inputs;
    std::vector<std::string> sanitisers;
    bool is_harmless = false;  ///< It is a sanitiser for every task.
  };

  explicit Vocabulary(std::span<const rules::RulesFile> users_rules);

  /// Null if the term means nothing.
  [[nodiscard]] const Meaning* find(const std::string& term) const;
  [[nodiscard]] const Additions& additions() const { return additions_; }

 private:
  std::unordered_map<std::string, Meaning> meanings_;
  Additions additions_;
};

}  // namespace cocoa::ore
