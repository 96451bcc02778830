#include "service/store/projects.h"

#include <fmt/format.h>

#include <array>

#include "service/store/indexes.h"
#include "service/store/rejection.h"
#include "service/store/sweep.h"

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

struct Kind {
  std::string_view name;
  std::string_view rows;  ///< With the columns `id` and `project`.
};

const Kind& kind_of(Resource resource) {
  static constexpr std::array<Kind, 4> kKinds{{
      {"project", "SELECT id, id AS project FROM projects"},
      {"invitation", "SELECT id, project FROM invitations"},
      {"index", "SELECT id, project FROM indexes WHERE sha256 IS NOT NULL"},
      {"request",
       "SELECT r.id, r.project FROM requests r JOIN indexes i ON i.id = r.index_id"
       " WHERE i.sha256 IS NOT NULL"},
  }};
  return kKinds.at(static_cast<std::size_t>(resource));
}

/// SQL that gives a `column` of what the account `$1` can see, and awaits a further condition.
std::string select_visible(std::string_view column, Resource resource) {
  return fmt::format(
      "SELECT {} FROM ({}) AS things WHERE EXISTS"
      " (SELECT 1 FROM members m WHERE m.account = $1 AND m.project = things.project) AND ",
      column, kind_of(resource).rows);
}

}  // namespace

std::string visible_project(Database& database, const std::string& account, Resource resource,
                            const std::string& id) {
  return found(database.query(select_visible("project", resource) + "id = $2", {account, id}),
               kind_of(resource).name)
      .text();
}

std::vector<std::string> visible_ids(Database& database, const std::string& account,
                                     Resource resource, const std::string& prefix) {
  const std::string sql = select_visible("id", resource) + "id LIKE $2 ORDER BY id LIMIT 10";
  return read_all(database.query(sql, {account, prefix + "%"}),
                  [](Row& row) { return row.text(); });
}

std::string add_project(Database& database, const std::string& owner, const std::string& name) {
  check_name("a project's name", name);
  std::string id = new_id();
  database.transact([&](Connection& sql) {
    if (sql.query("SELECT count(*) FROM projects WHERE owner = $1 AND deleted = 0", {owner})[0]
            .number() >= kMaxProjects) {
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
    // The name is free again at once, since no other starts with a space.
    found(sql.query("UPDATE projects SET deleted = 1, name = ' ' || id"
                    " WHERE id = $1 AND deleted = 0 RETURNING id",
                    {id}),
          "project");
    discard_indexes(sql, id);
    record(sql, {.account = owner, .actor = owner, .action = "project.deleted", .subject = id});
  });
  begin_sweep(database, id);
}

Invitation invite(Database& database, const std::string& owner, const std::string& project,
                  const std::string& analyser) {
  check_name("an analyser's name", analyser);
  Invitation invitation;
  database.transact([&](Connection& sql) {
    if (sql.query("SELECT 1 FROM accounts WHERE name = $1 AND role = 'analyser' AND removed = 0",
                  {analyser})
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

void cancel_invitation(Database& database, const Actor& actor, const std::string& id) {
  database.transact([&](Connection& sql) {
    Row row =
        found(sql.query("DELETE FROM invitations WHERE id = $1 RETURNING project, analyser", {id}),
              "invitation");
    const std::string project = row.text();
    const std::string analyser = row.text();
    record(sql, {project, {}, actor, "invitation.cancelled", id, analyser});
    for (Row& request :
         sql.query("UPDATE requests SET state = 'withdrawn', sealed_rules = NULL,"
                   "  reason = 'the invitation was cancelled', finished_at = {now}"
                   " WHERE project = $1 AND requester = $2 AND state = 'waiting' RETURNING id",
                   {project, analyser})) {
      record(sql, {project, {}, actor, "request.withdrawn", request.text()});
    }
  });
}

}  // namespace cocoa::service
