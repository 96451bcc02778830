// login, logout
#include <fmt/format.h>
#include <unistd.h>

#include <cstdlib>

#include "base/files.h"
#include "service/common/text.h"
#include "service/remote/command.h"

namespace cocoa::service::remote {
namespace {

std::filesystem::path required_profile_path(const ServiceOptions& options) {
  if (const auto path = options.profile_path()) return *path;
  throw Error(ErrorKind::Usage, "HOME is not set: give --profile");
}

class Login final : public cli::Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"login", "Save a service's address and your token, and pin its key"};
  }

  void declare(cli::Flags& flags) override { service_.declare(flags, "SERVER"); }

  int run(cli::Console& console) override {
    const std::filesystem::path path = required_profile_path(service_);
    client::Profile profile = service_.resolve();
    client::check_privacy(profile);
    if (service_.token_file.empty() && std::getenv("COCOA_TOKEN") == nullptr) {
      profile.token = read_token(profile.server);
    }
    if (!profile.ca_file.empty()) profile.ca_file = std::filesystem::absolute(profile.ca_file);

    Session session(profile);
    const Json account = session.get("account");
    const bool is_first_sight = profile.service_key.empty();
    profile.service_key =
        (is_first_sight ? session.offered_key() : session.pinned_key()).fingerprint();
    client::save_profile(path, profile);
    console.inform(fmt::format("Logged in to {} as the {} {}. Saved in {}.", profile.server,
                               cell(account.at("role")), cell(account.at("name")), path.string()));
    console.inform(fmt::format("Pinned the service key {}.{}", profile.service_key,
                               is_first_sight ? " Compare it with the operator's." : ""));
    return cli::kExitClean;
  }

 private:
  /// From the terminal without echo, or else from standard input.
  static std::string read_token(const std::string& server) {
    std::string token =
        trimmed(isatty(STDIN_FILENO) != 0 ? getpass(("Token for " + server + ": ").c_str())
                                          : read_file("/dev/stdin", kMaxTokenFileBytes));
    if (!token.empty()) return token;
    throw Error(ErrorKind::Usage,
                "give the token on standard input, with --token-file or in COCOA_TOKEN");
  }

  ServiceOptions service_;
};

class Logout final : public cli::Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"logout", "Forget the saved token and pinned key. The token is not revoked"};
  }

  void declare(cli::Flags& flags) override { service_.declare_profile(flags); }

  int run(cli::Console& console) override {
    const std::filesystem::path path = required_profile_path(service_);
    // Loading it first keeps a mistaken --profile from deleting some other file.
    const bool removed = client::load_profile(path) && std::filesystem::remove(path);
    console.inform(removed ? "Removed " + path.string() + "." : "You were not logged in.");
    return cli::kExitClean;
  }

 private:
  ServiceOptions service_;
};

}  // namespace

Commands login_commands() { return make_commands<Login, Logout>(); }

}  // namespace cocoa::service::remote
