// Encryption changes no result, and neither does the number of threads.
#include <gtest/gtest.h>

#include "owner/scan.h"
#include "protocol/random_program.h"
#include "protocol/session.h"
#include "report/write.h"

namespace cocoa::testing {
namespace {

namespace fs = std::filesystem;

/// Compares whole reports, traces and all, and returns the plain one.
report::Report expect_equivalent(const fs::path& source, unsigned plain_jobs,
                                 unsigned encrypted_jobs) {
  owner::Project project = owner::load_project(source, {.jobs = plain_jobs});
  report::Report plain = owner::find_in_plain(project, tasks_named(), plain_jobs);
  if (encrypted_jobs != plain_jobs) project = owner::load_project(source, {.jobs = encrypted_jobs});
  const report::Report encrypted =
      owner::scan(project, owner_key(), tasks_named(), {.jobs = encrypted_jobs});
  const report::Style json{report::Format::Json};
  // EXPECT_EQ would need gigabytes to show where two long reports differ.
  EXPECT_TRUE(report::render(plain, json) == report::render(encrypted, json)) << source;
  return plain;
}

TEST(Equivalence, HoldsForEveryFixture) {
  std::size_t applications = 0;
  std::size_t findings = 0;
  for (const auto& topic : fs::directory_iterator(COCOA_SOURCE_DIR "/tests/cases")) {
    if (!topic.is_directory()) continue;
    for (const auto& application : fs::directory_iterator(topic)) {
      if (!application.is_directory()) continue;
      ++applications;
      findings += expect_equivalent(application, 1, 1).findings.size();
    }
  }
  EXPECT_GE(applications, 80U);
  EXPECT_GE(findings, applications);
}

TEST(Equivalence, HoldsForRandomPrograms) {
  constexpr std::uint32_t kPrograms = 100;
  const Scratch folder;
  std::size_t findings = 0;
  for (std::uint32_t seed = 0; seed < kPrograms; ++seed) {
    const std::string code = random_program(seed);
    SCOPED_TRACE(code);
    const report::Report report = expect_equivalent(folder.write("page.php", code), 1, 1);
    for (const report::Omission& omission : report.omissions) {
      EXPECT_NE(omission.kind, report::Omission::Kind::Partial) << omission.message;
    }
    findings += report.findings.size();
  }
  EXPECT_GT(findings, kPrograms);
}

// Large enough for every stage to split its work.
TEST(Equivalence, HoldsForAnyNumberOfThreads) {
  const Scratch folder;
  for (std::uint32_t seed = 1000; seed < 1060; ++seed) {
    folder.write("page" + std::to_string(seed) + ".php", random_program(seed));
  }
  EXPECT_FALSE(expect_equivalent(folder.path(), 1, 5).findings.empty());
  EXPECT_FALSE(expect_equivalent(COCOA_SOURCE_DIR "/tests/cases", 3, 2).findings.empty());
}

}  // namespace
}  // namespace cocoa::testing
