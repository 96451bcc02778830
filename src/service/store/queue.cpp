#include "service/store/queue.h"

#include <fmt/format.h>

namespace cocoa::service {
namespace {

bool end_job(Connection& sql, const Job& job, const std::string& state, const std::string& reason) {
  const Rows ended = sql.query(
      "UPDATE requests SET state = $3, reason = $4, finished_at = {now},"
      "  sealed_grant = NULL, lease = NULL, lease_until = NULL"
      " WHERE id = $1 AND lease = $2 RETURNING id",
      {job.request, job.lease, state, reason});
  if (ended.empty()) return false;
  record(sql, {job.project, {}, {}, "run." + state, job.request, reason});
  return true;
}

std::optional<Job> lease_next(Connection& sql, std::chrono::milliseconds duration) {
  const std::string lease = new_id();
  Rows rows = sql.query(
      "UPDATE requests SET state = 'running', attempts = attempts + 1, started_at = {now},"
      "  lease = $1, lease_until = {now} + $2"
      " WHERE id = (SELECT id FROM requests r"
      "  WHERE state = 'queued' OR (state = 'running' AND lease_until < {now})"
      "  ORDER BY (SELECT count(*) FROM requests busy JOIN projects p ON p.id = busy.project"
      "    WHERE busy.state = 'running' AND busy.lease_until >= {now}"
      "     AND p.owner = (SELECT owner FROM projects WHERE id = r.project)),"
      "   decided_at, seq LIMIT 1 {skip_locked})"
      " RETURNING id, project, index_id, sealed_grant, grant_tail, attempts",
      {lease, duration.count()});
  if (rows.empty()) return std::nullopt;
  Row& row = rows[0];
  return Job{row.text(),   row.text(), row.text(), {row.text(), row.maybe_text()},
             row.number(), lease};
}

}  // namespace

std::optional<Job> claim_job(Database& database, std::chrono::milliseconds lease) {
  std::optional<Job> job;
  database.transact([&](Connection& sql) {
    while ((job = lease_next(sql, lease)) && job->attempt > kMaxAttempts) {
      end_job(sql, *job, "failed", fmt::format("the run was cut short {} times", kMaxAttempts));
    }
    if (!job) return;
    record(sql, {job->project,
                 {},
                 {},
                 "run.started",
                 job->request,
                 fmt::format("attempt {}", job->attempt)});
  });
  return job;
}

bool renew_lease(Database& database, const Job& job, std::chrono::milliseconds lease) {
  const Rows renewed = database.change(
      "UPDATE requests SET lease_until = {now} + $3 WHERE id = $1 AND lease = $2 RETURNING id",
      {job.request, job.lease, lease.count()});
  return !renewed.empty();
}

bool complete_job(Database& database, const Job& job, const Product& product) {
  bool held = false;
  database.transact([&](Connection& sql) {
    held = end_job(sql, job, "done", "");
    if (!held) return;
    sql.query("INSERT INTO results VALUES ($1, $2)", {job.request, Blob{product.result}});
    for (const Count& count : product.counts) {
      sql.query("INSERT INTO counts (request, task, findings, undecided) VALUES ($1, $2, $3, $4)",
                {job.request, count.task, count.findings, count.undecided});
    }
    sql.query("INSERT INTO attestations VALUES ($1, $2)", {job.request, product.attestation});
  });
  return held;
}

bool fail_job(Database& database, const Job& job, const std::string& reason) {
  bool held = false;
  database.transact([&](Connection& sql) { held = end_job(sql, job, "failed", reason); });
  return held;
}

bool release_job(Database& database, const Job& job) {
  bool held = false;
  database.transact([&](Connection& sql) {
    const Rows released = sql.query(
        "UPDATE requests SET state = 'queued', attempts = attempts - 1, started_at = NULL,"
        "  lease = NULL, lease_until = NULL"
        " WHERE id = $1 AND lease = $2 RETURNING id",
        {job.request, job.lease});
    held = !released.empty();
    if (held) record(sql, {job.project, {}, {}, "run.released", job.request});
  });
  return held;
}

}  // namespace cocoa::service
