// Projects, and who may see them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "service/store/audit.h"

namespace cocoa::service {

struct Project {
  std::string id;
  std::string name;
  std::string owner;
  Time created_at = 0;
  std::int64_t indexes = 0;
  std::int64_t waiting = 0;  ///< Requests that the owner has yet to decide.
};

struct Invitation {
  std::string id;
  std::string analyser;
  Time created_at = 0;
};

/// What lies inside a project.
enum class Resource : std::uint8_t { Project, Invitation, Index, Request };

/// The id of the project that holds a resource. This is the one test of who may see what: to an
/// account that neither owns the project nor was invited to it, the resource does not exist.
std::string visible_project(Database& database, const std::string& account, Resource resource,
                            const std::string& id);

/// The first ten ids that start with these hexadecimal digits, of those that the account can see.
std::vector<std::string> visible_ids(Database& database, const std::string& account,
                                     Resource resource, const std::string& prefix);

inline constexpr std::int64_t kMaxProjects = 1000;  ///< For each owner.

std::string add_project(Database& database, const std::string& owner, const std::string& name);
std::vector<Project> list_projects(Database& database, const std::string& account);
Project get_project(Database& database, const std::string& id);

/// Deletes all that the project holds, its audit entries too. One entry says that it was deleted.
void delete_project(Database& database, const std::string& owner, const std::string& id);

/// Inviting twice gives the first invitation.
Invitation invite(Database& database, const std::string& owner, const std::string& project,
                  const std::string& analyser);
std::vector<Invitation> list_invitations(Database& database, const std::string& project);

/// Also withdraws the analyser's waiting requests.
void cancel_invitation(Database& database, const Actor& actor, const std::string& id);

}  // namespace cocoa::service
