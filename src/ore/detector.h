// The four-step detector of Martins et al., "Detecting Vulnerabilities in Encrypted Software Code
// while Ensuring Code Privacy", arXiv 2501.09191. It never sees a number: it only compares them.
#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

namespace cocoa::ore {

using Token = std::uint32_t;
using PairId = std::uint32_t;

/// The four numbers of a pair.
enum class Number : std::uint8_t { Line, Depth, Order, Type };
inline constexpr std::size_t kNumbers = 4;

/// A token's pairs, in the order of their counters, which is that of their numbers.
struct PairRange {
  PairId begin = 0;
  PairId end = 0;
};

/// The DCFG, in the clear or encrypted.
class Pairs {
 public:
  virtual ~Pairs() = default;

  virtual PairRange of(Token token) = 0;
  [[nodiscard]] virtual Token target(PairId pair) const = 0;
  virtual std::strong_ordering compare(Number number, PairId left, PairId right) = 0;
};

struct TaskTokens {
  Token sink = 0;
  Token sanitiser = 0;
  std::vector<Token> inputs;
};

/// The counter of each pair on the way from the sink token to an input.
using Path = std::vector<std::uint32_t>;

struct Verdict {
  /// For each vulnerable line, a path from each of its first few inputs.
  std::vector<std::vector<Path>> alarms;
  /// The counter of a sink's pair whose paths were too many. The search stopped there.
  std::optional<std::uint32_t> exploded;

  [[nodiscard]] std::size_t count() const { return alarms.size() + (exploded ? 1 : 0); }
};

/// The steps that the paths into one line may take together.
inline constexpr std::size_t kMaxSteps = 2'000'000;

/// Steps 2 and 4 decide between paths at the first step in which they differ, so they are applied
/// while step 1 walks, to the same effect: a path that would be dropped is never listed.
class Detector {
 public:
  Detector(Pairs& pairs, TaskTokens task);

  Verdict run();

  /// The pairs of `path`, if it is one that survives, ends in an input and holds no sanitiser.
  std::optional<std::vector<PairId>> replay(const Path& path);
  /// Whether `run` would stop at the line of the sink's pair with that counter.
  bool explodes(std::uint32_t counter);

 private:
  /// The pairs of one token whose four numbers are equal: one assignment, or one call.
  struct Group {
    PairRange pairs;
    std::uint32_t line = 0;    ///< Its rank among the token's lines.
    std::uint32_t branch = 0;  ///< Equal where depth, order and type are.
    bool is_on_path = false;
  };

  struct Step {
    PairId pair = 0;
    std::uint32_t counter = 0;
    Group* group = nullptr;
    std::uint32_t distance = 0;  ///< From the sink.
  };

  struct ByBranch {
    Pairs* pairs;
    bool operator()(PairId left, PairId right) const;
  };

  std::vector<Group>& groups_of(Token token);
  std::vector<Step> first_steps(std::uint32_t counter);
  void add_next_steps(const Step& from, std::vector<Step>& steps);
  std::optional<std::vector<Path>> search(std::vector<Step> pending);
  void shorten_path(std::size_t length);
  [[nodiscard]] bool is_input(Token token) const;

  Pairs& pairs_;
  TaskTokens task_;
  std::unordered_map<Token, std::vector<Group>> groups_;
  std::unordered_map<PairId, std::size_t> groups_in_reach_;
  std::map<PairId, std::uint32_t, ByBranch> branches_;
  std::vector<std::uint64_t> branch_seen_;  ///< For each branch, the last choice that met it.
  std::uint64_t choices_ = 0;
  std::vector<Step> path_;
  std::size_t steps_ = 0;
};

}  // namespace cocoa::ore
