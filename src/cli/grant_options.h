#pragma once

#include <optional>
#include <string>

#include "cli/options.h"
#include "command/flags.h"
#include "index/grant.h"
#include "keys/identity.h"

namespace cocoa::cli {

/// The options of the commands that read a grant.
struct GrantOptions {
  std::string path;
  std::string signer;
  KeyOptions key;

  void declare(Flags& flags, const std::string& key_help);
  [[nodiscard]] std::optional<keys::Identity> load_key() const;
  [[nodiscard]] std::string read() const;
  /// Opens the grant in `file`, with `identity` if it is sealed, and checks who signed it.
  [[nodiscard]] index::Grant open(const std::string& file,
                                  const std::optional<keys::Identity>& identity,
                                  index::GrantReader reader) const;
};

}  // namespace cocoa::cli
