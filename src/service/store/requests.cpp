#include "service/store/requests.h"

#include <absl/strings/str_split.h>
#include <fmt/format.h>

#include <algorithm>

#include "service/store/rejection.h"

namespace cocoa::service {
namespace {

std::string with_commas(const std::vector<std::string>& words) {
  return fmt::format("{}", fmt::join(words, ","));
}

std::vector<std::string> at_commas(const std::string& list) {
  return absl::StrSplit(list, ',', absl::SkipEmpty());
}

Request read_request(Row& row) {
  return {.seq = row.number(),
          .id = row.text(),
          .project = row.text(),
          .project_name = row.text(),
          .index = row.text(),
          .index_label = row.text(),
          .index_sha256 = row.text(),
          .requester = row.text(),
          .tasks = at_commas(row.text()),
          .sources = at_commas(row.text()),
          .note = row.text(),
          .has_rules = row.number() != 0,
          .state = row.text(),
          .reason = row.text(),
          .attempts = row.number(),
          .created_at = row.number(),
          .decided_at = row.maybe_number(),
          .started_at = row.maybe_number(),
          .finished_at = row.maybe_number(),
          .jobs_ahead = row.maybe_number(),
          .has_attestation = row.number() != 0};
}

/// `choice` is SQL that picks the ids. Each request comes as one row for each of its counts.
std::vector<Request> select_requests(Database& database, std::string_view choice,
                                     Parameters parameters) {
  const std::string sql = fmt::format(
      "SELECT r.seq, r.id, r.project, p.name, r.index_id, i.label, i.sha256, r.requester, r.tasks,"
      "  r.sources, r.note, r.has_rules, r.state, r.reason, r.attempts, r.created_at, r.decided_at,"
      "  r.started_at, r.finished_at,"
      "  CASE WHEN r.state = 'queued' THEN (SELECT count(*) FROM requests"
      "   WHERE state = 'queued' AND decided_at < r.decided_at) END,"
      "  (SELECT count(*) FROM attestations WHERE request = r.id), c.task, c.findings, c.undecided"
      " FROM requests r JOIN projects p ON p.id = r.project JOIN indexes i ON i.id = r.index_id"
      "  LEFT JOIN counts c ON c.request = r.id"
      " WHERE r.id IN ({}) AND i.sha256 IS NOT NULL ORDER BY r.seq DESC, c.seq",
      choice);
  std::vector<Request> requests;
  for (Row& row : database.query(sql, parameters)) {
    Request request = read_request(row);
    if (requests.empty() || requests.back().id != request.id) {
      requests.push_back(std::move(request));
    }
    if (auto task = row.maybe_text()) {
      requests.back().counts.push_back({*task, row.number(), row.number()});
    }
  }
  return requests;
}

/// `changed` holds the project of the request, if it was still waiting.
void record_decision(Connection& sql, Rows changed, Event event) {
  if (changed.empty()) throw Rejection(Reason::Conflict, "the request is no longer waiting");
  event.project = changed[0].text();
  record(sql, event);
}

}  // namespace

std::string add_request(Database& database, const NewRequest& request) {
  check_prose("a note", request.note);
  std::string id = new_id();
  std::optional<Blob> rules;
  if (request.sealed_rules) rules = Blob{*request.sealed_rules};
  const std::string tasks = with_commas(request.tasks);
  database.transact([&](Connection& sql) {
    if (sql.query("SELECT count(*) FROM requests"
                  " WHERE project = $1 AND state IN ('waiting', 'queued', 'running')",
                  {request.project})[0]
            .number() >= kMaxOpenRequests) {
      throw Rejection(Reason::Conflict,
                      fmt::format("a project can have {} open requests at most", kMaxOpenRequests));
    }
    sql.query(
        "INSERT INTO requests (id, project, index_id, requester, tasks, sources, note, has_rules,"
        "  sealed_rules, state, created_at)"
        " VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, 'waiting', {now})",
        {id, request.project, request.index, request.requester, tasks, with_commas(request.sources),
         request.note, rules.has_value(), rules});
    record(sql, {request.project,
                 {},
                 request.requester,
                 "request.created",
                 id,
                 fmt::format("{}{}", fmt::join(request.tasks, ", "),
                             rules ? " (with a rules file)" : "")});
  });
  return id;
}

Request get_request(Database& database, const std::string& id) {
  std::vector<Request> requests = select_requests(database, "$1", {id});
  if (requests.empty()) throw Rejection(Reason::NotFound, "no such request");
  return std::move(requests[0]);
}

std::vector<Request> list_requests(Database& database, const std::string& account,
                                   const RequestFilter& filter, Page page) {
  return select_requests(database,
                         "SELECT id FROM requests"
                         " WHERE project IN (SELECT project FROM members WHERE account = $1)"
                         "  AND (project = $2 OR $2 IS NULL) AND (state = $3 OR $3 IS NULL)"
                         "  AND index_id NOT IN (SELECT id FROM indexes WHERE sha256 IS NULL)"
                         "  AND seq < $4 ORDER BY seq DESC LIMIT $5",
                         {account, filter.project, filter.state, page.before, page.limit});
}

std::string get_sealed_rules(Database& database, const std::string& id) {
  auto rules =
      found(database.query("SELECT sealed_rules FROM requests WHERE id = $1", {id}), "request")
          .maybe_text();
  if (!rules)
    throw Rejection(Reason::Conflict, "the request has no rules file, or no longer waits");
  return std::move(*rules);
}

void approve(Database& database, const std::string& owner, const std::string& id,
             const StoredGrant& grant) {
  database.transact([&](Connection& sql) {
    if (grant.tail) {
      found(sql.query("UPDATE grant_tails SET arriving = 0 WHERE id = $1 AND arriving = 1"
                      " RETURNING id",
                      {grant.tail}),
            "upload");
    }
    record_decision(sql,
                    sql.query("UPDATE requests SET state = 'queued', sealed_rules = NULL,"
                              "  sealed_grant = $2, grant_tail = $3, decided_at = {now}"
                              " WHERE id = $1 AND state = 'waiting' RETURNING project",
                              {id, Blob{grant.head}, grant.tail}),
                    {.actor = owner, .action = "request.approved", .subject = id});
  });
}

void refuse(Database& database, const std::string& owner, const std::string& id,
            const std::string& reason) {
  check_prose("a reason", reason);
  database.transact([&](Connection& sql) {
    record_decision(sql,
                    sql.query("UPDATE requests SET state = 'refused', sealed_rules = NULL,"
                              "  reason = $2, decided_at = {now}, finished_at = {now}"
                              " WHERE id = $1 AND state = 'waiting' RETURNING project",
                              {id, reason}),
                    {.actor = owner, .action = "request.refused", .subject = id});
  });
}

void withdraw(Database& database, const std::string& requester, const std::string& id) {
  database.transact([&](Connection& sql) {
    record_decision(sql,
                    sql.query("UPDATE requests SET state = 'withdrawn', sealed_rules = NULL,"
                              "  finished_at = {now}"
                              " WHERE id = $1 AND state = 'waiting' RETURNING project",
                              {id}),
                    {.actor = requester, .action = "request.withdrawn", .subject = id});
  });
}

std::string get_result(Database& database, const std::string& id) {
  Rows rows = database.query("SELECT bytes FROM results WHERE request = $1", {id});
  if (rows.empty()) throw Rejection(Reason::Conflict, "the request has no result");
  return rows[0].text();
}

std::string get_attestation(Database& database, const std::string& id) {
  Rows rows = database.query("SELECT envelope FROM attestations WHERE request = $1", {id});
  if (!rows.empty()) return rows[0].text();
  throw Rejection(Reason::Conflict, get_request(database, id).state == "done"
                                        ? "the request ran before the service signed attestations"
                                        : "the request has no result");
}

Advice add_advice(Database& database, const std::string& request, Advice advice) {
  check_prose("advice", advice.text);
  if (advice.text.empty()) throw Rejection(Reason::Invalid, "advice cannot be empty");
  const Request about = get_request(database, request);
  if (about.state != "done") throw Rejection(Reason::Conflict, "the request has no result");
  const auto is_named = [&](const Count& count) { return count.task == advice.task; };
  if (!advice.task.empty() && std::none_of(about.counts.begin(), about.counts.end(), is_named)) {
    throw Rejection(Reason::Invalid, "the result has no such task");
  }
  advice.id = new_id();
  database.transact([&](Connection& sql) {
    if (sql.query("SELECT count(*) FROM advice WHERE request = $1", {request})[0].number() >=
        kMaxAdvice) {
      throw Rejection(Reason::Conflict,
                      fmt::format("a result can have {} pieces of advice at most", kMaxAdvice));
    }
    advice.created_at = sql.query(
                               "INSERT INTO advice (id, request, author, task, body, created_at)"
                               " VALUES ($1, $2, $3, $4, $5, {now}) RETURNING created_at",
                               {advice.id, request, advice.author, advice.task, advice.text})[0]
                            .number();
    record(sql, {about.project, {}, advice.author, "advice.added", request, advice.task});
  });
  return advice;
}

std::vector<Advice> list_advice(Database& database, const std::string& request) {
  Rows rows = database.query(
      "SELECT id, author, task, body, created_at FROM advice WHERE request = $1 ORDER BY seq",
      {request});
  return read_all(std::move(rows), [](Row& row) {
    return Advice{row.text(), row.text(), row.text(), row.text(), row.number()};
  });
}

}  // namespace cocoa::service
