#include "service/store/audit.h"

namespace cocoa::service {

void record(Connection& sql, const Event& event) {
  sql.query(
      "INSERT INTO audit (created_at, project, account, actor, action, subject, detail)"
      " VALUES ({now}, $1, $2, $3, $4, $5, $6)",
      {event.project, event.account, event.actor, event.action, event.subject, event.detail});
}

std::vector<AuditEntry> list_audit(Database& database, const Actor& viewer,
                                   const std::optional<std::string>& project, Page page) {
  Rows rows = database.query(
      "SELECT a.seq, a.created_at, a.project, a.account, a.actor, a.action, a.subject, a.detail,"
      "  p.name"
      " FROM audit a LEFT JOIN projects p ON p.id = a.project"
      " WHERE (a.account = $1 OR a.project IN (SELECT project FROM members WHERE account = $1)"
      "   OR $1 IS NULL)"
      "  AND (a.project = $2 OR $2 IS NULL) AND a.seq < $3"
      " ORDER BY a.seq DESC LIMIT $4",
      {viewer, project, page.before, page.limit});
  return read_all(std::move(rows), [](Row& row) {
    return AuditEntry{
        row.number(),
        row.number(),
        {row.maybe_text(), row.maybe_text(), row.maybe_text(), row.text(), row.text(), row.text()},
        row.maybe_text()};
  });
}

}  // namespace cocoa::service
