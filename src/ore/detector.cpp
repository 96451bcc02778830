#include "ore/detector.h"

#include <algorithm>

namespace cocoa::ore {
namespace {

constexpr std::size_t kMaxPathsPerAlarm = 10;

}  // namespace

bool Detector::ByBranch::operator()(PairId left, PairId right) const {
  for (const Number number : {Number::Depth, Number::Order, Number::Type}) {
    if (const auto order = pairs->compare(number, left, right); std::is_neq(order))
      return std::is_lt(order);
  }
  return false;
}

Detector::Detector(Pairs& pairs, TaskTokens task)
    : pairs_(pairs), task_(std::move(task)), branches_(ByBranch{&pairs}) {}

bool Detector::is_input(Token token) const {
  return std::find(task_.inputs.begin(), task_.inputs.end(), token) != task_.inputs.end();
}

std::vector<Detector::Group>& Detector::groups_of(Token token) {
  const auto [known, is_new] = groups_.try_emplace(token);
  std::vector<Group>& groups = known->second;
  if (!is_new) return groups;

  const PairRange range = pairs_.of(token);
  std::uint32_t line = 0;
  for (PairId pair = range.begin; pair < range.end; ++pair) {
    if (pair > range.begin && std::is_neq(pairs_.compare(Number::Line, pair - 1, pair))) ++line;
    const std::uint32_t branch = branches_.try_emplace(pair, branches_.size()).first->second;
    if (groups.empty() || groups.back().line != line || groups.back().branch != branch) {
      groups.push_back({{pair, pair}, line, branch});
    }
    ++groups.back().pairs.end;
  }
  branch_seen_.resize(branches_.size());
  return groups;
}

/// Step 3: the sink's pairs on the line of the one with that counter. None if there is no such
/// pair.
std::vector<Detector::Step> Detector::first_steps(std::uint32_t counter) {
  std::vector<Group>& groups = groups_of(task_.sink);
  const PairRange range = pairs_.of(task_.sink);
  std::vector<Step> steps;
  if (counter == 0 || counter > range.end - range.begin) return steps;

  const std::uint32_t line =
      std::partition_point(groups.begin(), groups.end(), [&](const Group& group) {
        return group.pairs.end < range.begin + counter;
      })->line;
  auto group = std::partition_point(groups.begin(), groups.end(),
                                    [&](const Group& each) { return each.line < line; });
  for (; group != groups.end() && group->line == line; ++group) {
    for (PairId pair = group->pairs.begin; pair < group->pairs.end; ++pair) {
      steps.push_back({pair, pair - range.begin + 1, &*group, 0});
    }
  }
  return steps;
}

void Detector::add_next_steps(const Step& from, std::vector<Step>& steps) {
  const Token token = pairs_.target(from.pair);
  std::vector<Group>& groups = groups_of(token);

  // Step 2: no later line.
  const auto [reach, is_new] = groups_in_reach_.try_emplace(from.pair);
  if (is_new) {
    const auto is_not_later = [&](const Group& group) {
      return std::is_lteq(pairs_.compare(Number::Line, group.pairs.begin, from.pair));
    };
    reach->second = static_cast<std::size_t>(
        std::partition_point(groups.begin(), groups.end(), is_not_later) - groups.begin());
  }

  // Step 4: other branches are alternatives, and in each the closest line wins. What stands in the
  // reader's own branch is on every way to it, and so wins over all that came before.
  ++choices_;
  std::uint32_t earliest = 0;
  for (std::size_t index = reach->second; index-- > 0 && groups[index].line >= earliest;) {
    Group& group = groups[index];
    ++steps_;
    if (group.is_on_path || branch_seen_[group.branch] == choices_) continue;
    branch_seen_[group.branch] = choices_;
    if (group.branch == from.group->branch) earliest = group.line;
    for (PairId pair = group.pairs.begin; pair < group.pairs.end; ++pair, ++steps_) {
      steps.push_back({pair, pair - groups[0].pairs.begin + 1, &group, from.distance + 1});
    }
  }
}

void Detector::shorten_path(std::size_t length) {
  for (; path_.size() > length; path_.pop_back()) path_.back().group->is_on_path = false;
}

/// Step 1: every path that starts with one of `pending`. Nothing if they are too many.
std::optional<std::vector<Path>> Detector::search(std::vector<Step> pending) {
  std::map<PairId, Path> by_input;
  for (steps_ = 0; !pending.empty() && steps_ <= kMaxSteps;) {
    const Step step = pending.back();
    pending.pop_back();
    shorten_path(step.distance);
    path_.push_back(step);
    step.group->is_on_path = true;

    const Token token = pairs_.target(step.pair);
    if (!is_input(token)) {
      if (token != task_.sanitiser) add_next_steps(step, pending);
    } else if (by_input.size() < kMaxPathsPerAlarm && !by_input.contains(step.pair)) {
      for (const Step& taken : path_) by_input[step.pair].push_back(taken.counter);
    }
  }
  shorten_path(0);
  if (!pending.empty()) return std::nullopt;

  // Pairs are numbered in the order in which they were opened, but counters are the same anywhere.
  std::vector<Path> paths;
  paths.reserve(by_input.size());
  for (auto& [input, path] : by_input) paths.push_back(std::move(path));
  std::sort(paths.begin(), paths.end());
  return paths;
}

Verdict Detector::run() {
  Verdict verdict;
  std::uint32_t counter = 1;
  for (std::vector<Step> line = first_steps(counter); !line.empty(); line = first_steps(counter)) {
    std::optional<std::vector<Path>> paths = search(line);
    if (!paths) {
      verdict.exploded = counter;
      break;
    }
    if (!paths->empty()) verdict.alarms.push_back(std::move(*paths));
    counter = line.back().counter + 1;
  }
  return verdict;
}

bool Detector::explodes(std::uint32_t counter) { return !search(first_steps(counter)); }

std::optional<std::vector<PairId>> Detector::replay(const Path& path) {
  std::vector<PairId> pairs;
  std::vector<Step> choices = first_steps(path.empty() ? 0 : path[0]);
  for (const std::uint32_t counter : path) {
    const auto chosen = std::find_if(choices.begin(), choices.end(),
                                     [&](const Step& step) { return step.counter == counter; });
    if (chosen == choices.end() || pairs_.target(chosen->pair) == task_.sanitiser) break;
    path_.push_back(*chosen);
    chosen->group->is_on_path = true;
    pairs.push_back(chosen->pair);
    choices.clear();
    add_next_steps(path_.back(), choices);
  }
  shorten_path(0);
  if (pairs.empty() || pairs.size() < path.size() || !is_input(pairs_.target(pairs.back())))
    return std::nullopt;
  return pairs;
}

}  // namespace cocoa::ore
