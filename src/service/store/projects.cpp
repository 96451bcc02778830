#include "service/store/projects.h"

#include <fmt/format.h>

#include <array>

#include "service/store/rejection.h"

namespace cocoa::service {
namespace {

const char* const kSelectProjects =
    "SELECT id, name, owner, created_at,"
    " (SELECT count(*) FROM indexes WHERE project = p.id AND sha256 IS NOT NULL),"
    " (SELECT count(*) FROM requests WHERE project = p.id AND state = 'waiting')"
    " FROM projects p ";

Project read_project(Row& row) {
  return {row.text(), row.text(), row.text(), row.number(), row.number(), row.number()};
}

Invitation read_invitation(Row& row) { return {row.text(), row.text(), row.number()}; }

}  // namespace

std::string visible_project(Database& database, const std::string& account, Resource resource,
                            const std::string& id) {
  struct Kind {
    std::string_view name;
    std::string_view project;
  };
  static constexpr std::array<Kind, 4> kKinds{{
      {"project", "$2"},
      {"invitation", "(SELECT project FROM invitations WHERE id = $2)"},
      {"index", "(SELECT project FROM indexes WHERE id = $2 AND sha256 IS NOT NULL)"},
      {"request", "(SELECT project FROM requests WHERE id = $2)"},
  }};
  const Kind& kind = kKinds.at(static_cast<std::size_t>(resource));
  const std::string sql =
      fmt::format("SELECT project FROM members WHERE account = $1 AND project = {}", kind.project);
  return found(database.query(sql, {account, id}), kind.name).text();
}

std::string add_project(Database& database, const std::string& owner, const std::string& name) {
  check_name("a project's name", name);
  std::string id = new_id();
  database.transact([&](Connection& sql) {
    if (sql.query("SELECT count(*) FROM projects WHERE owner = $1", {owner})[0].number() >=
        kMaxProjects) {
      throw Rejection(Reason::Conflict,
                      fmt::format("an owner can have {} projects at most", kMaxProjects));
    }
    const Rows added = sql.query(
        "INSERT INTO projects (id, owner, name, created_at) VALUES ($1, $2, $3, {now})"
        " ON CONFLICT DO NOTHING RETURNING id",
        {id, owner, name});
    if (added.empty()) throw Rejection(Reason::Conflict, "you have a project of that name already");
    record(sql, {.project = id, .actor = owner, .action = "project.created", .subject = id});
  });
  return id;
}

std::vector<Project> list_projects(Database& database, const std::string& account) {
  const std::string sql = std::string(kSelectProjects) +
                          "WHERE id IN (SELECT project FROM members WHERE account = $1)"
                          " ORDER BY seq DESC";
  return read_all(database.query(sql, {account}), read_project);
}

Project get_project(Database& database, const std::string& id) {
  Row row = found(database.query(std::string(kSelectProjects) + "WHERE id = $1", {id}), "project");
  return read_project(row);
}

void delete_project(Database& database, const std::string& owner, const std::string& id) {
  database.transact([&](Connection& sql) {
    found(sql.query("DELETE FROM projects WHERE id = $1 RETURNING id", {id}), "project");
    record(sql, {.account = owner, .actor = owner, .action = "project.deleted", .subject = id});
  });
}

Invitation invite(Database& database, const std::string& owner, const std::string& project,
                  const std::string& analyser) {
  check_name("an analyser's name", analyser);
  Invitation invitation;
  database.transact([&](Connection& sql) {
    if (sql.query("SELECT 1 FROM accounts WHERE name = $1 AND role = 'analyser'", {analyser})
            .empty()) {
      throw Rejection(Reason::Invalid, "no analyser has that name");
    }
    const Rows added = sql.query(
        "INSERT INTO invitations (id, project, analyser, created_at) VALUES ($1, $2, $3, {now})"
        " ON CONFLICT DO NOTHING RETURNING id",
        {new_id(), project, analyser});
    Row row = found(sql.query("SELECT id, analyser, created_at FROM invitations"
                              " WHERE project = $1 AND analyser = $2",
                              {project, analyser}),
                    "invitation");
    invitation = read_invitation(row);
    if (added.empty()) return;
    record(sql, {project, {}, owner, "invitation.created", invitation.id, analyser});
  });
  return invitation;
}

std::vector<Invitation> list_invitations(Database& database, const std::string& project) {
  return read_all(
      database.query(
          "SELECT id, analyser, created_at FROM invitations WHERE project = $1 ORDER BY seq DESC",
          {project}),
      read_invitation);
}

void cancel_invitation(Database& database, const std::string& owner, const std::string& id) {
  database.transact([&](Connection& sql) {
    Row row =
        found(sql.query("DELETE FROM invitations WHERE id = $1 RETURNING project, analyser", {id}),
              "invitation");
    const std::string project = row.text();
    const std::string analyser = row.text();
    record(sql, {project, {}, owner, "invitation.cancelled", id, analyser});
    for (Row& request :
         sql.query("UPDATE requests SET state = 'withdrawn', sealed_rules = NULL,"
                   "  reason = 'the invitation was cancelled', finished_at = {now}"
                   " WHERE project = $1 AND requester = $2 AND state = 'waiting' RETURNING id",
                   {project, analyser})) {
      record(sql, {project, {}, owner, "request.withdrawn", request.text()});
    }
  });
}

}  // namespace cocoa::service
