#include "service/store/rejection.h"
#include "service/store_fixture.h"
#include "support/failure.h"

namespace cocoa::service {
namespace {

std::vector<EmbeddedFile> migrations_and(std::initializer_list<EmbeddedFile> later) {
  std::vector<EmbeddedFile> scripts(migrations().begin(), migrations().end());
  scripts.insert(scripts.end(), later);
  return scripts;
}

TEST_F(Store, AnUpgradeAppliesOnlyNewScriptsAndKeepsTheData) {
  const auto later =
      migrations_and({{"", "ALTER TABLE projects ADD COLUMN size BIGINT DEFAULT 7"}});
  migrate(database, later);
  migrate(database, later);
  EXPECT_EQ(number("SELECT size FROM projects"), 7);
  EXPECT_FAILS(NewerVersion, migrate(database));
}

TEST_F(Store, AnUpgradeThatFailsChangesNothing) {
  EXPECT_FAILS(Io,
               migrate(database, migrations_and({{"", "DROP TABLE advice"}, {"", "NONSENSE"}})));
  EXPECT_EQ(number("SELECT count(*) FROM advice"), 0);
  EXPECT_EQ(number("SELECT max(version) FROM migrations"), std::ssize(migrations()));
}

TEST_F(Store, ValuesComeBackAsTheyWent) {
  const std::optional<std::string> nothing;
  Row row = database
                .query("SELECT $4, $3, $2, $1, CAST($5 AS TEXT), $6",
                       {-5'000'000'000, "", Blob{}, "{now} '", nothing, Blob{{"\0\x80", 2}}})
                .at(0);
  EXPECT_EQ(row.text(), "{now} '");
  EXPECT_EQ(row.maybe_text(), "");
  EXPECT_EQ(row.maybe_text(), "");
  EXPECT_EQ(row.number(), -5'000'000'000);
  EXPECT_EQ(row.maybe_text(), std::nullopt);
  EXPECT_EQ(row.text(), std::string("\0\x80", 2));
}

TEST_F(Store, TheSchemaKeepsNoGrantPastItsRun) {
  queue_job();
  EXPECT_FAILS(Io, database.query("UPDATE requests SET state = 'done'"));
}

TEST_F(Store, ARequestForADeletedIndexIsTheCallersMistake) {
  delete_index(database, owner, index);
  EXPECT_THROW(queue_job(), Rejection);
}

TEST_F(Store, AReaderWaitsForNoWriter) {
  database.transact([&](Connection& sql) {
    sql.query("UPDATE projects SET name = 'changed'");
    EXPECT_EQ(get_project(database, project).name, "shop");
  });
}

TEST_F(Store, AWriterGivesUpOnALockAndWorksAfterwards) {
  const auto rename = [](Connection& sql) { sql.query("UPDATE projects SET name = 'changed'"); };
  Database other = connect();
  other.transact([&](Connection& sql) {
    rename(sql);
    EXPECT_FAILS(Io, database.transact(rename, std::chrono::seconds(1)));
  });
  database.transact(rename);
}

TEST_F(Store, AnIndexIsReadFromAnyByte) {
  const std::string id = upload_index(2);
  EXPECT_EQ(read_chunk(database, id, 5).substr(0, 4), "IDXx");
  EXPECT_EQ(read_chunk(database, id, 8 + 2 * kChunkBytes + 4), "end");
  EXPECT_THROW(read_chunk(database, id, 8 + 2 * kChunkBytes + 7), Rejection);
}

}  // namespace
}  // namespace cocoa::service
