#pragma once

#include <filesystem>

#include "cli/options.h"
#include "service/remote/command.h"

namespace cocoa::service::remote {

/// The owner's key: the one that `--key` names, or else owner.key beside the saved login.
class OwnerKey {
 public:
  explicit OwnerKey(const ServiceOptions& service) : service_(service) {}

  void declare(cli::Flags& flags);

  [[nodiscard]] keys::Identity load() const;

  /// For a command that makes an index. If no key was named and the usual one does not exist, this
  /// makes it, and says so.
  [[nodiscard]] keys::Identity load_or_make(cli::Console& console) const;

  [[nodiscard]] const std::string& passphrase_file() const { return options_.passphrase_file; }

 private:
  [[nodiscard]] std::filesystem::path usual_path() const;

  const ServiceOptions& service_;
  cli::KeyOptions options_;
};

}  // namespace cocoa::service::remote
