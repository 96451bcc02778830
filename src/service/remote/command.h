// What the commands of `cocoa remote` share.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "command/command.h"
#include "service/client/session.h"
#include "service/common/make_commands.h"

namespace cocoa::service::remote {

using client::Json;
using client::Session;

inline constexpr std::size_t kMaxTokenFileBytes = 1024;

/// Which service, and as whom. A flag wins over its variable, and that over the saved profile.
struct ServiceOptions {
  client::Profile given;
  std::string token_file;
  std::string profile_file;

  /// `server` is how the URL is spelled: as an option, or as an argument.
  void declare(cli::Flags& flags, const std::string& server = "--server");
  void declare_profile(cli::Flags& flags);

  [[nodiscard]] std::optional<std::filesystem::path> profile_path() const;

  /// What was saved applies only to the server that it was saved for. The token may be missing.
  [[nodiscard]] client::Profile resolve() const;
};

class RemoteCommand : public cli::Command {
 public:
  RemoteCommand(const char* name, const char* summary) : description_{name, summary} {}

  [[nodiscard]] Description describe() const final { return description_; }
  void declare(cli::Flags& flags) final;
  int run(cli::Console& console) final;

 protected:
  virtual void declare_own(cli::Flags& flags) = 0;
  virtual int act(Session& session, cli::Console& console) = 0;

  [[nodiscard]] const ServiceOptions& service() const { return service_; }

 private:
  Description description_;
  ServiceOptions service_;
};

/// Prints the server's records, for people or as the API gives them.
class Listing {
 public:
  struct Column {
    const char* heading;
    const char* pointer;  ///< Into each record (RFC 6901).
  };

  void declare(cli::Flags& flags);
  void declare_with_limit(cli::Flags& flags);

  [[nodiscard]] unsigned limit() const { return limit_; }
  [[nodiscard]] bool is_json() const { return format_ == "json"; }
  [[nodiscard]] int print(const Json& records, const std::vector<Column>& columns) const;

 private:
  std::string format_ = "text";
  unsigned limit_ = 100;
};

/// Where an index is uploaded to.
struct Destination {
  std::string project;
  std::string label;
  std::vector<std::string> analysers;  ///< To invite.

  void declare(cli::Flags& flags);
  /// Returns the index's id.
  std::string upload(Session& session, const index::Index& index, cli::Console& console) const;
};

/// How long a command waits for a job.
struct Patience {
  unsigned seconds = 3600;

  void declare(cli::Flags& flags);

  /// The request once it is done. Any other end throws, with the reason.
  [[nodiscard]] Json until_done(Session& session, const std::string& request) const;
};

/// A value as one line that is safe for a terminal.
std::string cell(const Json& value);

/// Who asks for what, in the server's words.
std::string request_text(const Json& request);
std::string advice_text(const Json& advice);

/// Write to standard output, and return kExitClean.
int print(const std::string& text);
int print_json(const Json& value);

void declare_request(cli::Flags& flags, std::string& id);
void declare_project(cli::Flags& flags, const std::string& spelling, std::string& project,
                     cli::Need need = cli::Need::Required);

void declare_index_file(cli::Flags& flags, std::string& file);

/// Asks on the terminal. Without one it throws, and tells the user to give `instead`.
bool confirm(const std::string& question, const std::string& instead);

Commands login_commands();
Commands source_commands();
Commands project_commands();
Commands request_commands();
Commands decision_commands();
Commands result_commands();
Commands account_commands();

}  // namespace cocoa::service::remote
