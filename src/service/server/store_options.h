#pragma once

#include <filesystem>
#include <string>

#include "command/console.h"
#include "command/flags.h"
#include "service/store/database.h"

namespace cocoa::service {

/// Where the service keeps its data, as `serve` and `admin` are both told.
class StoreOptions {
 public:
  void declare(cli::Flags& flags, cli::Need data);
  void declare_key(cli::Flags& flags);

  /// Makes the data folder if need be, which only the server may do.
  [[nodiscard]] Database create(cli::Console& console, std::chrono::seconds patience) const;
  [[nodiscard]] Database open(cli::Console& console) const;

  [[nodiscard]] bool is_postgres() const;
  [[nodiscard]] std::filesystem::path key_file() const;

  /// The options that lead `cocoa admin` to the same database, without its password.
  [[nodiscard]] std::string for_admin() const;

 private:
  [[nodiscard]] std::filesystem::path sqlite_file() const;
  [[nodiscard]] Database connect(cli::Console& console,
                                 std::chrono::seconds patience = kDatabasePatience) const;

  std::string data_;
  std::string url_;
  std::string url_file_;
  std::string key_file_;
};

}  // namespace cocoa::service
