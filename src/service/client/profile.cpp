#include "service/client/profile.h"

#include <cstdlib>

#include <nlohmann/json.hpp>

#include "base/error.h"
#include "base/files.h"

namespace cocoa::service::client {
namespace {

constexpr int kProfileVersion = 1;
constexpr std::size_t kMaxProfileBytes = 16 << 10;

}  // namespace

std::optional<std::filesystem::path> usual_profile_path() {
  for (const auto& [variable, below] : {std::pair{"XDG_CONFIG_HOME", "cocoa/remote.json"},
                                        std::pair{"HOME", ".config/cocoa/remote.json"}}) {
    const char* folder = std::getenv(variable);
    if (folder != nullptr && *folder != '\0') return std::filesystem::path(folder) / below;
  }
  return std::nullopt;
}

std::optional<Profile> load_profile(const std::filesystem::path& file) {
  if (!std::filesystem::exists(file)) return std::nullopt;
  try {
    const auto saved = nlohmann::json::parse(read_file(file, kMaxProfileBytes));
    if (saved.at("version").get<int>() > kProfileVersion) {
      throw Error(ErrorKind::NewerVersion,
                  file.string() + ": was written by a later release: upgrade cocoa");
    }
    return Profile{saved.at("server"), saved.at("token"), saved.at("service_key"),
                   saved.at("ca_file"), saved.at("allow_plain_http")};
  } catch (const nlohmann::json::exception&) {
    // The library's own message could quote the token.
    throw Error(ErrorKind::Damaged, file.string() + ": is not a profile of `cocoa remote login`");
  }
}

void save_profile(const std::filesystem::path& file, const Profile& profile) {
  const nlohmann::json saved{
      {"version", kProfileVersion}, {"server", profile.server},
      {"token", profile.token},     {"service_key", profile.service_key},
      {"ca_file", profile.ca_file}, {"allow_plain_http", profile.allows_plain_http}};
  std::error_code shown_by_the_write;
  std::filesystem::create_directories(file.parent_path(), shown_by_the_write);
  write_file(file, saved.dump(2) + "\n", {.owner_only = true});
}

}  // namespace cocoa::service::client
