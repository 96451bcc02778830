#include "service/store/queue.h"

#include <array>
#include <set>

#include "base/parallel.h"
#include "service/store_fixture.h"

namespace cocoa::service {
namespace {

constexpr std::chrono::hours kLong{1};
constexpr std::chrono::hours kLapsed{-1};

TEST_F(Store, JobsComeInTheOrderOfApprovalAndOnlyOnce) {
  const std::string bytes("a\0\xff'", 4);
  const std::string first = queue_job(bytes);
  const std::string second = queue_job();
  add_request(database, {project, index, owner, {"xss"}, {"remote"}});

  const Job job = claim_job(database, kLong).value();
  EXPECT_EQ(job.request, first);
  EXPECT_EQ(job.grant.head, bytes);
  EXPECT_EQ(claim_job(database, kLong).value().request, second);
  EXPECT_FALSE(claim_job(database, kLong));
}

TEST_F(Store, OneOwnersBacklogDoesNotTakeEveryWorker) {
  const std::string first = queue_job();
  const std::string second = queue_job();
  owner = "bob";
  add_account(database, {owner, Role::Owner});
  project = add_project(database, owner, "blog");
  index = upload_index(0);
  const std::string newcomer = queue_job();
  for (const std::string& expected : {first, newcomer, second}) {
    EXPECT_EQ(claim_job(database, kLong).value().request, expected);
  }
}

TEST_F(Store, ALapsedLeaseCanChangeNothingOnceTheJobIsTakenOver) {
  const std::string id = queue_job();
  const Job stale = claim_job(database, kLapsed).value();
  const Job fresh = claim_job(database, kLong).value();
  EXPECT_EQ(fresh.attempt, 2);

  EXPECT_FALSE(renew_lease(database, stale, kLong));
  EXPECT_FALSE(complete_job(database, stale, {"stale"}));
  EXPECT_FALSE(fail_job(database, stale, "stale"));
  EXPECT_FALSE(release_job(database, stale));

  const std::vector<Count> counts{{"xss", 3, 1}, {"sqli", 0, 2}};
  EXPECT_TRUE(complete_job(database, fresh, {"fresh", counts, "signed"}));
  EXPECT_FALSE(complete_job(database, fresh, {"again", counts, "signed again"}));
  EXPECT_FALSE(fail_job(database, fresh, "late"));
  EXPECT_EQ(get_result(database, id), "fresh");
  const Request done = get_request(database, id);
  ASSERT_EQ(done.counts.size(), 2);
  EXPECT_EQ(done.counts[0].findings, 3);
  EXPECT_EQ(done.counts[0].undecided, 1);
  EXPECT_EQ(get_attestation(database, id), "signed");
  EXPECT_EQ(number("SELECT count(sealed_grant) FROM requests"), 0);
}

TEST_F(Store, RenewingKeepsAJobFromOthers) {
  queue_job();
  EXPECT_TRUE(renew_lease(database, claim_job(database, kLapsed).value(), kLong));
  EXPECT_FALSE(claim_job(database, kLong));
}

TEST_F(Store, AJobThatKeepsLosingItsServerFailsAndTheNextRuns) {
  const std::string doomed = queue_job();
  const std::string next = queue_job();
  for (int attempt = 0; attempt < kMaxAttempts; ++attempt) {
    EXPECT_TRUE(release_job(database, claim_job(database, kLong).value()));
    EXPECT_EQ(claim_job(database, kLapsed).value().request, doomed);
  }
  EXPECT_EQ(claim_job(database, kLong).value().request, next);
  EXPECT_EQ(get_request(database, doomed).state, "failed");
}

TEST_F(Store, ServersThatClaimAtOnceGetDifferentJobs) {
  constexpr std::size_t kJobs = 24;
  for (std::size_t job = 0; job < kJobs; ++job) queue_job();
  std::array<std::vector<std::string>, 4> claimed;
  parallel_for(claimed.size(), claimed.size(), [&](std::size_t server, unsigned) {
    Database own = connect();
    while (const auto job = claim_job(own, kLong)) claimed.at(server).push_back(job->request);
  });
  std::multiset<std::string> all;
  for (const auto& ids : claimed) all.insert(ids.begin(), ids.end());
  EXPECT_EQ(all.size(), kJobs);
  EXPECT_EQ(std::set(all.begin(), all.end()).size(), kJobs);
}

TEST_F(Store, ADeletedProjectTakesNoResult) {
  queue_job();
  const Job job = claim_job(database, kLong).value();
  delete_project(database, owner, project);
  EXPECT_FALSE(complete_job(database, job, {"result"}));
  EXPECT_EQ(number("SELECT count(*) FROM results"), 0);
}

}  // namespace
}  // namespace cocoa::service
