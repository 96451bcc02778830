#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <string>

#include "service/store/accounts.h"
#include "service/store/indexes.h"
#include "service/store/migrate.h"
#include "service/store/projects.h"
#include "service/store/requests.h"
#include "support/scratch.h"

namespace cocoa::service {

/// A store with one owner, project and index. It is in SQLite, unless COCOA_TEST_SCRATCH_DB names a
/// PostgreSQL database, which is then emptied.
class Store : public ::testing::Test {
 protected:
  void SetUp() override {
    if (url() != nullptr) {
      database.transact(
          [](Connection& sql) { sql.script("DROP SCHEMA public CASCADE; CREATE SCHEMA public"); });
    }
    migrate(database);
    add_account(database, {owner, Role::Owner});
    project = add_project(database, owner, "shop");
    index = upload_index(0);
  }

  /// It has `full_chunks` and a short one.
  std::string upload_index(int full_chunks, const StorageLimits& limits = {}) {
    Upload upload(database, owner, project, "", limits, 0);
    upload.append("COCOAIDX");
    for (int chunk = 0; chunk < full_chunks; ++chunk) upload.append(std::string(kChunkBytes, 'x'));
    upload.append("the end");
    return upload.finish().id;
  }

  /// As another server would have it.
  [[nodiscard]] Database connect() const {
    return url() != nullptr ? Database::postgres(url()) : Database::sqlite(scratch / "db");
  }

  std::string queue_job(const std::string& grant = "grant") {
    std::string id = add_request(database, {project, index, owner, {"xss"}, {"remote"}});
    approve(database, owner, id, {grant});
    return id;
  }

  std::int64_t number(const std::string& sql) { return database.query(sql).at(0).number(); }

  testing::Scratch scratch;
  Database database = connect();
  std::string owner = "ann";
  std::string project;
  std::string index;

 private:
  static const char* url() { return std::getenv("COCOA_TEST_SCRATCH_DB"); }
};

}  // namespace cocoa::service
