#include "service/store/sweep.h"

#include "service/store/queue.h"
#include "service/store/rejection.h"
#include "service/store_fixture.h"

namespace cocoa::service {
namespace {

/// More than a deletion removes by itself.
constexpr int kManyChunks = 36;

void sweep_all(Database& database) {
  while (sweep_some(database)) {
  }
}

std::string large_grant() {
  std::string grant = "COCOAGRT";
  for (int number = 0; grant.size() < 3 * kChunkBytes; ++number) grant += std::to_string(number);
  return grant;
}

TEST_F(Store, ALargeIndexIsHiddenAtOnceAndSweptLater) {
  const StorageLimits room_for_one{.owner_bytes = (kManyChunks + 1) * kChunkBytes};
  index = upload_index(kManyChunks, room_for_one);
  const std::string open = queue_job();
  delete_index(database, owner, index);
  ASSERT_GT(number("SELECT count(*) FROM index_chunks"), 1);

  EXPECT_THROW(visible_project(database, owner, Resource::Index, index), Rejection);
  EXPECT_THROW(delete_index(database, owner, index), Rejection);
  EXPECT_THROW(get_request(database, open), Rejection);
  EXPECT_FALSE(claim_job(database, std::chrono::hours(1)));
  // It no longer counts against its owner, nor as the same bytes.
  EXPECT_NE(upload_index(kManyChunks, room_for_one), index);

  sweep_all(database);
  EXPECT_EQ(number("SELECT count(*) FROM indexes"), 2);
  EXPECT_EQ(number("SELECT count(*) FROM index_chunks"), 1 + kManyChunks + 1);
}

TEST_F(Store, EndedRequestsAreHiddenWithTheirIndex) {
  const std::string ended = queue_job();
  complete_job(database, claim_job(database, std::chrono::hours(1)).value(), {"result"});
  database.transact([&](Connection& sql) { discard_indexes(sql, index); });
  ASSERT_EQ(number("SELECT count(*) FROM results"), 1);
  EXPECT_THROW(visible_project(database, owner, Resource::Request, ended), Rejection);
  EXPECT_TRUE(list_requests(database, owner, {}, {}).empty());
  sweep_all(database);
  EXPECT_EQ(number("SELECT count(*) FROM results"), 0);
}

TEST_F(Store, ALargeProjectIsHiddenAtOnceAndItsNameIsFree) {
  add_account(database, {"lab", Role::Analyser});
  invite(database, owner, project, "lab");
  upload_index(kManyChunks);
  Upload under_way(database, owner, project, "", {}, 0);
  under_way.append("COCOAIDX");
  delete_project(database, owner, project);
  ASSERT_EQ(number("SELECT count(*) FROM projects"), 1);

  EXPECT_TRUE(list_projects(database, owner).empty());
  EXPECT_TRUE(list_projects(database, "lab").empty());
  EXPECT_THROW(under_way.finish(), Rejection);
  EXPECT_THROW(upload_index(0), Rejection);
  add_project(database, owner, "shop");

  sweep_all(database);
  EXPECT_EQ(number("SELECT count(*) FROM projects"), 1);
  EXPECT_EQ(number("SELECT count(*) FROM index_chunks"), 0);
}

TEST_F(Store, UploadsThatLostTheirServerAreSwept) {
  Upload abandoned_index(database, owner, project, "", {}, 0);
  abandoned_index.append("COCOAIDX" + std::string(kChunkBytes, 'x'));
  GrantUpload abandoned_grant(database, owner, {}, 0);
  abandoned_grant.append(large_grant());
  discard_abandoned(database);
  EXPECT_FALSE(sweep_some(database));

  database.change("UPDATE indexes SET written_at = 0");
  database.change("UPDATE grant_tails SET written_at = 0");
  discard_abandoned(database);
  sweep_all(database);
  EXPECT_EQ(number("SELECT count(*) FROM index_chunks"), 1);
  EXPECT_EQ(number("SELECT count(*) FROM grant_chunks"), 0);
  EXPECT_THROW(abandoned_index.finish(), Rejection);
  const std::string id = add_request(database, {project, index, owner, {"xss"}, {"remote"}});
  EXPECT_THROW(approve(database, owner, id, abandoned_grant.finish()), Rejection);
}

TEST_F(Store, ALargeGrantIsKeptWholeUntilItsJobEnds) {
  const std::string grant = large_grant();
  const std::string id = add_request(database, {project, index, owner, {"xss"}, {"remote"}});
  for (const bool is_first : {true, false}) {
    GrantUpload upload(database, owner, {}, grant.size());
    for (std::size_t start = 0; start < grant.size(); start += 50'000) {
      upload.append(std::string_view(grant).substr(start, 50'000));
    }
    if (is_first) {
      approve(database, owner, id, upload.finish());
    } else {
      EXPECT_THROW(approve(database, owner, id, upload.finish()), Rejection);
    }
  }
  sweep_all(database);
  EXPECT_EQ(number("SELECT count(*) FROM grant_tails"), 1);
  const Job job = claim_job(database, std::chrono::hours(1)).value();
  EXPECT_TRUE(read_grant_file(database, job.grant) == grant);

  fail_job(database, job, "no luck");
  sweep_all(database);
  EXPECT_EQ(number("SELECT count(*) FROM grant_chunks"), 0);
}

TEST_F(Store, GrantsHaveLimits) {
  EXPECT_THROW(GrantUpload(database, owner, {.grant_bytes = 100}, 101), Rejection);
  for (const StorageLimits& limits :
       {StorageLimits{.grant_bytes = kChunkBytes}, StorageLimits{.owner_bytes = kChunkBytes}}) {
    EXPECT_THROW(GrantUpload(database, owner, limits, 0).append(large_grant()), Rejection);
  }
  EXPECT_THROW(GrantUpload(database, owner, {}, 0).append("<?php" + large_grant()), Rejection);
  EXPECT_EQ(number("SELECT count(*) FROM grant_chunks"), 0);
}

}  // namespace
}  // namespace cocoa::service
