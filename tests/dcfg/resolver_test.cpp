#include "dcfg/calls/resolver.h"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "dcfg/sample.h"

namespace cocoa::dcfg::testing {
namespace {

std::string subclasses(std::size_t count) {
  std::string code = "class Base { function run() {} }";
  for (std::size_t i = 0; i < count; ++i)
    code += fmt::format("class Job{} extends Base {{ function run() {{}} }}", i);
  return code;
}

TEST(Resolver, ListsOverridesUnlessTheClassIsExact) {
  Sample sample(Files{{"a.php", subclasses(2)}});
  Resolver resolver(sample.world);
  const auto open = resolver.method(sample.class_named("base"), false, sample.symbol("run"));
  EXPECT_EQ(open.targets.size(), 3U);
  EXPECT_EQ(open.incomplete, Incomplete::No);
  EXPECT_EQ(resolver.method(sample.class_named("base"), true, sample.symbol("run")).targets.size(),
            1U);
}

TEST(Resolver, SaysWhyItsTargetsMayBeIncomplete) {
  Sample sample(Files{{"a.php", subclasses(kMaxFitting + kMaxOverrides)}});
  Resolver resolver(sample.world);
  const Symbol run = sample.symbol("run");
  EXPECT_EQ(resolver.method(sample.class_named("base"), false, run).incomplete,
            Incomplete::TooManyOverrides);
  EXPECT_EQ(resolver.namesakes(0, run).incomplete, Incomplete::UnknownClass);
  EXPECT_EQ(resolver.namesakes(0, sample.symbol("absent")).incomplete, Incomplete::OutsideProgram);
  const FactId any_job =
      sample.world.facts.joined_text(std::array{sample.world.text("Job").fact, kUnknown});
  EXPECT_EQ(resolver.classes(any_job, 0).incomplete, Incomplete::UnknownClass);
}

TEST(Resolver, KeepsAnUnknownClassBesideAKnownOne) {
  Sample sample(Files{{"a.php", "class Shelf {}"}});
  const FactId either = sample.world.facts.join(sample.world.text("Shelf").fact, kUnknown);
  const auto found = Resolver(sample.world).classes(either, 0);
  EXPECT_EQ(found.targets.size(), 1U);
  EXPECT_EQ(found.incomplete, Incomplete::UnknownClass);
}

TEST(Resolver, TriesEveryDeclarationThatIsEquallyNear) {
  Sample sample(Files{{"app/index.php", ""},
                      {"app/mysql.php", "function quote() {}"},
                      {"app/sqlite.php", "function quote() {}"},
                      {"tools/far.php", "function quote() {}"}});
  Symbol name = sample.symbol("quote");
  EXPECT_EQ(Resolver(sample.world).function(name, false, 0).targets.size(), 2U);
  sample.world.page.load(3);
  EXPECT_EQ(Resolver(sample.world).function(name, false, 0).targets.size(), 1U);
}

}  // namespace
}  // namespace cocoa::dcfg::testing
