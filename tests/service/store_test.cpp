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

TEST_F(Store, AnUploadThatLostItsServerIsSweptByALaterOne) {
  Upload abandoned(database, owner, project, "", {}, 0);
  abandoned.append("COCOAIDX" + std::string(1 << 20, 'x'));
  { const Upload soon_after(database, owner, project, "", {}, 0); }
  EXPECT_EQ(number("SELECT count(*) FROM index_chunks"), 2);

  database.query("UPDATE indexes SET written_at = 0");
  { const Upload much_later(database, owner, project, "", {}, 0); }
  EXPECT_EQ(number("SELECT count(*) FROM index_chunks"), 1);
  EXPECT_THROW(abandoned.finish(), Rejection);
}

}  // namespace
}  // namespace cocoa::service
