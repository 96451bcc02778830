// What an opening shows of an owner or an analyser who cheats with a changed cocoa.
// tests/cli/test_attestations.py has what the released commands are enough for.
#include <gtest/gtest.h>

#include "attest/envelope.h"
#include "index/flow_messages.h"
#include "index/gate.h"
#include "owner/audit/opening.h"
#include "owner/audit/verification.h"
#include "protocol/session.h"
#include "support/failure.h"
#include "support/tamper.h"

namespace cocoa::testing {
namespace {

constexpr const char* kFlawedPage = "<?php echo '<p>' . $_GET['name'];\n";
constexpr const char* kMendedPage = "<?php echo '<p>' . htmlspecialchars($_GET['name']);\n";

/// Every file is made honestly from the one before it, unless a test steps in.
class Audit : public ::testing::Test {
 protected:
  owner::Project project_of(const std::string& name, const char* code) const {
    return owner::load_project(folder.write(name + "/page.php", code).parent_path(), {});
  }

  /// What `verify` tells, or its refusal.
  template <typename ChangeGrant>
  std::string verdict(const index::Index& index, const std::vector<rules::Task>& tasks,
                      ChangeGrant change, std::uint64_t hidden_findings = 0) const {
    const owner::OwnedIndex owned(index, owner_key());
    index::Grant draft = owner::draft_grant(owned, tasks);
    change(draft);
    const std::string file = owner::sign_grant(owned, draft);
    const index::Grant grant = index::read_grant(file, "grant");
    attest::Statement statement = attest::describe_run(
        index, grant, index::write_result(analyser::analyse(index, grant, "grant", 1)));
    statement.tasks.at(0).findings -= hidden_findings;

    const auto analyser = index::KeyPair::generate();
    const owner::Evidence evidence{
        folder.write("attestation", attest::sign(statement, analyser)),
        folder.write("index", index.bytes()),
        folder.write("opening", owner::write_opening(owned).expose_secret()), folder / "shipped",
        folder.write("grant", file)};
    std::string told;
    const std::optional<Error> error = error_of([&] {
      owner::verify(evidence, analyser.public_key(), 1,
                    [&](const std::string& line) { told += line + "\n"; });
    });
    if (!error) return told;
    EXPECT_EQ(error->kind(), ErrorKind::Forged);
    return std::string("refused: ") + error->what();
  }

  std::string verdict(const index::Index& index, const std::vector<rules::Task>& tasks) const {
    return verdict(index, tasks, [](index::Grant&) {});
  }

  Scratch folder;
  owner::Project shipped = project_of("shipped", kFlawedPage);
  index::Index honest = owner::encrypt(shipped, owner_key());
  std::vector<rules::Task> xss = tasks_named({"xss"});
};

#define EXPECT_TELLS(text, part) EXPECT_PRED_FORMAT2(::testing::IsSubstring, part, text)

TEST_F(Audit, HonestFilesHold) {
  EXPECT_TELLS(verdict(honest, xss), "xss: 1 finding");
  EXPECT_TELLS(verdict(owner::encrypt(shipped, owner_key(), {.pad = true}), xss), "same counts");
}

TEST_F(Audit, RefusesAnIndexThatNamesTheSourceButWasMadeFromOtherCode) {
  shipped.compiled = project_of("shown", kMendedPage).compiled;
  for (const bool pad : {false, true}) {
    EXPECT_TELLS(verdict(owner::encrypt(shipped, owner_key(), {.pad = pad}), xss),
                 "made from other code");
  }
}

TEST_F(Audit, RefusesAGrantThatWithholdsAGateKey) {
  const auto drop_one = [](index::Grant& grant) { grant.gate.erase(0, sizeof(index::GateRecord)); };
  const auto spoil_one = [](index::Grant& grant) { grant.gate = flipped(grant.gate, 9); };
  EXPECT_TELLS(verdict(honest, xss, drop_one), "withholds keys");
  EXPECT_TELLS(verdict(honest, xss, spoil_one), "withholds keys");
}

TEST_F(Audit, RefusesAGrantThatWithholdsATermsKey) {
  const auto spoil_sinks = [](index::Grant& grant) {
    flow::Query query = index::decode_query(grant.tasks[0].query, "grant");
    for (flow::Query::Sink& sink : query.sinks) sink.inputs = {};
    grant.tasks[0].query = index::encode_query(query);
  };
  EXPECT_TELLS(verdict(honest, xss, spoil_sinks), "withholds keys");
}

TEST_F(Audit, RefusesALesserTaskUnderABuiltInId) {
  std::vector<rules::Task> lesser = xss;
  lesser[0].sinks.pop_back();
  EXPECT_TELLS(verdict(honest, lesser), "its task xss lacks the sink");
  lesser = xss;
  std::erase_if(lesser[0].sources, [](const auto& source) { return source.term == "$_GET"; });
  EXPECT_TELLS(verdict(honest, lesser), "lacks the source $_GET");
  lesser[0].sources.clear();
  EXPECT_TELLS(verdict(honest, lesser), "lacks the source");
}

TEST_F(Audit, ShowsARuleThatHidesAFinding) {
  xss[0].sanitisers.push_back({"$_GET"});
  const std::string told = verdict(honest, xss);
  EXPECT_TELLS(told, "xss: 0 findings");
  EXPECT_TELLS(told, "Added: sanitiser $_GET");
}

TEST_F(Audit, RefusesAFalseCountThatTheAnalyserSigned) {
  EXPECT_TELLS(verdict(
                   honest, xss, [](index::Grant&) {}, 1),
               "counts are not what");
}

TEST_F(Audit, AnOpeningLeadsToNoOtherKey) {
  const owner::OwnedIndex owned(owner::encrypt(shipped, owner_key(), {.with_source = true}),
                                owner_key());
  EXPECT_FAILS(WrongKey, owner::UnsealedIndex(honest, owned.opening()).manifest().has_value());
  EXPECT_FALSE(owned.index().is_authentic(owned.opening().derive("tag")));
  EXPECT_FALSE(crypto::unseal(owned.opening().derive("source"), owned.index().contents().source));
}

}  // namespace
}  // namespace cocoa::testing
