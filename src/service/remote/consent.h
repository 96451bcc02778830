// How an owner says yes to a grant: at a prompt, or beforehand with a digest, a policy or `--yes`.
#pragma once

#include <optional>
#include <string>

#include "service/client/review.h"
#include "service/remote/command.h"

namespace cocoa::service::remote {

class Consent {
 public:
  void declare(cli::Flags& flags, const std::string& policy_help);
  /// Also `--digest`, for a grant that `review` can have shown before.
  void declare_digest(cli::Flags& flags);

  /// Reads the limit and the policy, if they were given.
  void load();
  [[nodiscard]] const std::optional<client::Policy>& policy() const { return policy_; }
  [[nodiscard]] const std::string& policy_file() const { return policy_file_; }

  /// Whether anything would be approved, unseen.
  [[nodiscard]] bool is_blind() const { return yes_; }

  /// Why the policy or `--max-opened-percent` rules this out, if one does.
  [[nodiscard]] std::optional<std::string> objection(const client::Ask& ask) const;
  [[nodiscard]] std::optional<std::string> objection(const client::Review& review) const;

  /// Throws on an objection.
  void require(const client::Ask& ask) const;

  /// Likewise. Unless a policy decides, it then writes `shown` to the `descriptor`, and throws
  /// unless the owner agrees.
  void require(const client::Review& review, const std::string& shown, int descriptor) const;

 private:
  [[noreturn]] void refuse(const std::string& objection) const;

  std::string policy_file_;
  std::optional<client::Policy> policy_;
  std::string digest_;
  bool takes_digest_ = false;
  bool yes_ = false;
  std::string most_opened_;
  double max_opened_percent_ = 100;
};

/// The index, the terms and the exposure of a grant, all of which were worked out on this machine.
std::string review_text(const client::Review& review, bool verbose);

}  // namespace cocoa::service::remote
