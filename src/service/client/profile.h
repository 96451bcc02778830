// How to reach one service, as `cocoa remote login` saves it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace cocoa::service::client {

struct Profile {
  std::string server;  ///< As `normal_url` gives it.
  std::string token;
  std::string service_key;  ///< The pinned fingerprint. Grants are sealed to no other key.
  std::string ca_file;      ///< Trusted in place of the system's authorities.
  bool allows_plain_http = false;
};

/// cocoa/remote.json in the user's folder of settings. Nothing if the user has none.
std::optional<std::filesystem::path> usual_profile_path();

/// Nothing if there is no such file.
std::optional<Profile> load_profile(const std::filesystem::path& file);

/// Only its owner can read the file.
void save_profile(const std::filesystem::path& file, const Profile& profile);

}  // namespace cocoa::service::client
