// What an owner allows with no prompt. It is read and applied on the owner's machine alone.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "scheme/analyser_side.h"

namespace cocoa::service::client {

/// What a request asks for, in the server's words.
struct Ask {
  std::vector<std::string> tasks;
  std::vector<std::string> sources;
  bool has_rules = false;
};

class Policy {
 public:
  /// A mistake throws an Error that names `file` and the line.
  static Policy parse(const std::string& file, std::string_view text);
  static Policy load(const std::string& file);

  [[nodiscard]] const std::vector<std::string>& tasks() const { return tasks_; }

  /// Why the policy does not allow this, if it does not. It never allows a rules file, which can
  /// add any term to a built-in task.
  [[nodiscard]] std::optional<std::string> objection(const Ask& ask) const;
  [[nodiscard]] std::optional<std::string> objection(const scheme::Exposure& exposure) const;

 private:
  std::vector<std::string> tasks_;
  std::vector<std::string> sources_{"remote"};
  double max_opened_percent_ = 100;
};

/// The number from 0 to 100 that `text` is, such as "12.5" or "20%".
std::optional<double> read_percent(std::string_view text);

/// What the grant opens, in words, if that is more than this share of the index. The dummies of
/// `--pad` do not count, except in an index of format version 1, which does not tell their number.
std::optional<std::string> excess_over(double percent, const scheme::Exposure& exposure);

}  // namespace cocoa::service::client
