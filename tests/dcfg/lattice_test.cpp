// The laws of a join, for facts, values, guards and frames. Two joins may differ in their numbers,
// so the laws compare what each result means.
#include <gtest/gtest.h>

#include <random>

#include "dcfg/sample.h"
#include "dcfg/state/frame.h"

namespace cocoa::dcfg::testing {
namespace {

constexpr unsigned kRounds = 300;

template <typename Make, typename Join, typename Meaning>
void expect_lattice(Make make, Join join, Meaning meaning) {
  for (unsigned round = 0; round < kRounds; ++round) {
    SCOPED_TRACE(round);
    const auto a = make();
    const auto b = make();
    const auto c = make();
    ASSERT_EQ(meaning(join(a, a)), meaning(a));
    ASSERT_EQ(meaning(join(a, b)), meaning(join(b, a)));
    ASSERT_EQ(meaning(join(join(a, b), c)), meaning(join(a, join(b, c))));
    ASSERT_EQ(meaning(join(a, join(a, b))), meaning(join(a, b)));
  }
}

class Lattice : public ::testing::Test {
 protected:
  std::size_t below(std::size_t count) { return random() % count; }

  FactId some_fact(unsigned depth = 2) {
    switch (below(depth == 0 ? 4 : 6)) {
      case 0:
        return std::array{kUnknown, kNull, kTrue, kFalse, kSomeNumber, kEmptyArray}.at(below(6));
      case 1: return facts.number(static_cast<std::int64_t>(below(3)));
      case 2: return sample.world.text(std::array{"a", "b", "<p>"}.at(below(3))).fact;
      case 3: return facts.object(1 + static_cast<ClassId>(below(3)), true);
      case 4:
        return facts.with_member(kEmptyArray, sample.world.field(below(2) == 0 ? "x" : "y"),
                                 some_fact(depth - 1), false);
      default: return facts.join(some_fact(depth - 1), some_fact(depth - 1));
    }
  }

  /// What decides callees and files: the classes and the texts that it could be.
  auto meaning_of(FactId fact) {
    std::set<std::pair<Fact::Kind, std::uint32_t>> named;
    for (const FactId option : facts.options(fact)) {
      if (facts.is(option, Fact::Kind::Object) || facts.is(option, Fact::Kind::Text))
        named.emplace(facts[option].kind, facts[option].subject);
    }
    return named;
  }

  Value some_value() {
    return {below(4) == 0 ? kClean : inputs.at(below(inputs.size())), some_fact(0)};
  }

  Narrowings some_guards() {
    Narrowings guards;
    for (const Identity identity : identities) {
      if (below(3) != 0)
        values.narrow(guards, identity, static_cast<flow::Chars>(random()) & flow::chars::kAll);
    }
    return guards;
  }

  static std::map<Identity, flow::Chars> meaning_of(const Narrowings& guards) {
    std::map<Identity, flow::Chars> keeps;
    for (const Narrowing& each : guards) keeps[each.identity] = each.keeps;
    return keeps;
  }

  std::mt19937 random{20'260'101};
  Sample sample{Files{{"classes.php", "class A {} class B {} class C {}"}}};
  Facts& facts = sample.world.facts;
  Values& values = sample.world.values;
  std::array<NodeId, 4> inputs{values.fresh(), values.fresh(), values.fresh(), values.fresh()};
  std::array<Identity, 3> identities{values.new_identity({}), values.new_identity({}),
                                     values.new_identity({})};
};

TEST_F(Lattice, FactsJoin) {
  expect_lattice([&] { return some_fact(); }, [&](FactId a, FactId b) { return facts.join(a, b); },
                 [&](FactId fact) { return meaning_of(fact); });
}

TEST_F(Lattice, AJoinOfFactsIsCertainOnlyOfWhatBothAre) {
  for (unsigned round = 0; round < 10 * kRounds; ++round) {
    const FactId a = some_fact();
    const FactId b = some_fact();
    const FactId joined = facts.join(a, b);
    auto both = meaning_of(a);
    both.merge(meaning_of(b));
    ASSERT_EQ(meaning_of(joined), both) << round;
    if (!facts.truth(joined)) continue;
    ASSERT_EQ(facts.truth(a), facts.truth(joined)) << round;
    ASSERT_EQ(facts.truth(b), facts.truth(joined)) << round;
  }
}

TEST(Widening, TooManyClassesOfOneFamilyBecomeTheirParent) {
  std::string code = "class Widget {} class Control extends Widget {}";
  for (std::size_t each = 0; each <= kMaxOptions; ++each)
    code += "class Kind" + std::to_string(each) + " extends Control {}";
  Sample sample{Files{{"classes.php", code}}};
  Facts& facts = sample.world.facts;
  FactId joined = facts.object(sample.class_named("kind0"), true);
  for (std::size_t each = 1; each <= kMaxOptions; ++each)
    joined =
        facts.join(joined, facts.object(sample.class_named("kind" + std::to_string(each)), true));
  EXPECT_EQ(joined, facts.object(sample.class_named("control"), false));
}

TEST_F(Lattice, TooManyClassesWidenToAnyObject) {
  FactId joined = facts.object(1, true);
  for (ClassId id = 2; id <= kMaxOptions + 1; ++id)
    joined = facts.join(joined, facts.object(id, true));
  EXPECT_EQ(joined, facts.object(0, false));
  EXPECT_EQ(facts.options(facts.join(joined, facts.object(1, true))).size(), 2U);
}

TEST_F(Lattice, ValuesJoin) {
  expect_lattice(
      [&] { return some_value(); }, [&](Value a, Value b) { return values.either(a, b); },
      [&](Value value) { return std::pair(sample.origins(value.node), meaning_of(value.fact)); });
}

TEST_F(Lattice, GuardsJoin) {
  expect_lattice([&] { return some_guards(); },
                 [&](const Narrowings& a, const Narrowings& b) { return values.common(a, b); },
                 [](const Narrowings& guards) { return meaning_of(guards); });
}

TEST_F(Lattice, FramesJoin) {
  Frame frame(Frame::Kind::Page, sample.drawing.draft, facts, values, sample.world.shared);
  const std::array slots{frame.slot({Variable::Kind::Local, sample.symbol("x")}),
                         frame.slot({Variable::Kind::Local, sample.symbol("y")})};
  const auto some_state = [&] {
    if (below(5) == 0) return State();
    frame.state = {.live = true, .narrowings = some_guards()};
    for (const Slot slot : slots) {
      if (below(4) != 0) frame.set(slot, some_value());
    }
    return frame.state;
  };
  const auto join = [&](State into, const State& from) {
    frame.merge(into, from);
    return into;
  };
  const auto meaning = [&](const State& state) {
    frame.state = state;
    return std::tuple(state.live, sample.origins(frame.get(slots[0]).node),
                      sample.origins(frame.get(slots[1]).node),
                      meaning_of(frame.get(slots[0]).fact), meaning_of(state.narrowings));
  };
  expect_lattice(some_state, join, meaning);
  const State reached = some_state();
  EXPECT_EQ(meaning(join(State(), reached)), meaning(reached));
}

}  // namespace
}  // namespace cocoa::dcfg::testing
