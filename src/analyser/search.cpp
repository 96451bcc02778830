#include "analyser/search.h"

#include <algorithm>
#include <utility>

namespace cocoa::analyser {

using flow::kHandoverCalls;
using flow::kHandoverDepth;

void Search::run(std::span<const ItemId> sinks, std::size_t work) {
  const std::size_t first_work = table_.work();
  goals_.clear();
  near_.clear();
  mark_new_items();
  start_step(work);
  for (const ItemId sink : sinks) add_goal(sink);
  end_of_patience_ += kPatiencePerSink * goals_.size();
  pursue(Verdict::Source);

  start_step(work);
  for (const ItemId sink : sinks) {
    if (marks_[sink].verdict == Verdict::Source) draw_near(sink, kHandoverCalls + 1);
  }
  pursue(Verdict::Source);
  const std::size_t goals = goals_.size();
  browse(std::max(table_.work() + kLeisure, first_work + kWorkOnSmallPart) +
         kLeisurePerGoal * goals);
  if (goals_.size() > goals) pursue(Verdict::Source);
  // Widened items wait until now, so that they never hide an exact path.
  end_of_work_ = std::min(end_of_work_, table_.work() + kWorkOnDoubts);
  pursue(Verdict::Doubt);
}

void Search::start_step(std::size_t work) {
  end_of_work_ = table_.work() + work;
  end_of_patience_ = table_.work() + kPatience;
  is_patient_ = true;
}

void Search::add_goal(ItemId id) {
  if (std::exchange(marks_[id].is_goal, true)) return;
  marks_[id].steps = 0;
  goals_.push_back(id);
}

void Search::enqueue(ItemId id) {
  const Marks& marks = marks_[id];
  queue_[table_.items()[id].distance + kDepthCost * marks.depth + marks.steps / kStepsPerEdge]
      .push_back(id);
}

void Search::pursue(Verdict sought) {
  sought_ = enough_ = sought;
  // Once a goal has its source, what was queued for it is waste. Finding out what is still wanted
  // takes a walk, which is made as often as the work in between pays for it.
  constexpr std::size_t kLeastBetweenWalks = 50;
  constexpr std::size_t kStepsPerWork = 4;
  for (std::size_t next_walk = 0, goals = 0;;) {
    if (table_.work() >= next_walk) {
      is_patient_ = is_patient_ && table_.work() < end_of_patience_;
      if (sought == Verdict::Source && !is_patient_) enough_ = Verdict::Crowd;
      next_walk = table_.work() + kLeastBetweenWalks + gather() / kStepsPerWork;
      goals = goals_.size();
    }
    while (goals < goals_.size()) want(goals_[goals++]);

    while (queued_near_ < near_.size()) enqueue(near_[queued_near_++]);
    if (queue_.empty()) return;
    const std::size_t first = work_on(std::move(queue_.extract(queue_.begin()).mapped()));
    for (const ItemLink& link : std::span(table_.links()).subspan(first)) {
      if (marks_[link.from].round == round_ && marks_[link.from].verdict < enough_) want(link.to);
    }
  }
}

/// Queues anew all that the open goals lead to. Returns the length of that walk.
std::size_t Search::gather() {
  ++round_;
  queue_.clear();
  std::erase_if(near_, [&](ItemId id) { return marks_[id].progress != Progress::New; });
  queued_near_ = 0;
  std::size_t walked = goals_.size() + near_.size();
  for (const ItemId goal : goals_) walked += want(goal);
  return walked;
}

std::size_t Search::want(ItemId id) {
  std::size_t walked = 0;
  for (pending_.push_back(id); !pending_.empty(); ++walked) {
    const ItemId next = pending_.back();
    pending_.pop_back();
    Marks& marks = marks_[next];
    if (marks.round == round_ || marks.verdict >= enough_) continue;
    marks.round = round_;
    if (marks.progress == Progress::New ||
        (marks.progress == Progress::Crowded && sought_ == Verdict::Doubt)) {
      enqueue(next);
    }
    table_.for_links_from(next, [&](const ItemLink& link) { pending_.push_back(link.to); });
  }
  return walked;
}

/// Goes breadth first from all goals, and prefers shallow demands.
void Search::browse(std::size_t end) {
  ++round_;
  queue_.clear();
  std::vector<ItemId> met;
  for (queue_[0] = goals_; !queue_.empty() && table_.work() < end;) {
    auto nearest = queue_.extract(queue_.begin());
    const auto meet = [&](const ItemLink& link) {
      if (marks_[link.to].round == round_) return;
      queue_[nearest.key() + 1 + kDepthCost * marks_[link.to].depth].push_back(link.to);
    };
    std::vector<ItemId>& wave = nearest.mapped();
    std::erase_if(wave,
                  [&](ItemId id) { return std::exchange(marks_[id].round, round_) == round_; });
    for (const ItemId id : wave) table_.for_links_from(id, meet);
    std::erase_if(wave, [&](ItemId id) { return table_.edges_of(id) > kHubEdges; });
    const std::size_t first = work_on(std::move(wave));
    for (const ItemLink& link : std::span(table_.links()).subspan(first)) {
      if (marks_[link.from].round == round_) meet(link);
    }
  }
}

std::size_t Search::work_on(std::vector<ItemId> wave) {
  const std::size_t first = table_.links().size();
  const bool is_spent = table_.work() >= end_of_work_;
  if (sought_ == Verdict::Doubt && !is_spent) {
    std::erase_if(wave, [&](ItemId id) {
      if (!marks_[id].is_exact) return false;
      if (std::exchange(marks_[id].progress, Progress::Done) != Progress::Done) table_.widen(id);
      return true;
    });
  }
  for (const ItemId id : admit(std::move(wave), is_spent)) table_.expand(id);
  mark_new_items();
  for (const ItemLink& link : std::span(table_.links()).subspan(first)) {
    Marks& to = marks_[link.to];
    if (to.progress == Progress::New)
      to.steps =
          static_cast<std::uint16_t>(std::min<unsigned>(to.steps, marks_[link.from].steps + 1U));
  }
  for (const ItemLink& link : std::span(table_.links()).subspan(first)) {
    draw_near(link.to, calls_left_behind(link));
    conclude(link.from, marks_[link.to].verdict);
  }
  return first;
}

/// Returns the items that may be expanded. Those that compete for one room get it all or none.
std::vector<ItemId> Search::admit(std::vector<ItemId> wave, bool is_spent) {
  const auto room_of = [&](ItemId id) {
    constexpr std::size_t kWidened = kRoom.size() - 1;
    const Marks& marks = marks_[id];
    return marks.is_exact ? std::clamp<std::size_t>(marks.depth, 1, kWidened) - 1 : kWidened;
  };
  const auto crowd_of = [&](ItemId id) -> std::uint16_t& {
    return crowd_[table_.items()[id].node].at(room_of(id));
  };
  const std::uint32_t shrinkage = is_patient_ || sought_ == Verdict::Doubt ? 1 : kShrinkage;
  const auto has_room = [&](ItemId id) {
    return crowd_of(id) <= kRoom.at(room_of(id)) / shrinkage;
  };
  std::erase_if(wave, [&](ItemId id) {
    Marks& marks = marks_[id];
    if (marks.progress == Progress::Done) return true;
    if (marks.progress == Progress::Crowded && sought_ == Verdict::Source) return true;
    if (!marks.is_exact && sought_ == Verdict::Source) {
      marks.progress = Progress::Crowded;
      conclude(id, Verdict::Crowd);
      return true;
    }
    marks.progress = Progress::Done;
    if (is_spent) {
      conclude(id, Verdict::Doubt);
      return true;
    }
    if (has_room(id)) ++crowd_of(id);
    return false;
  });
  std::erase_if(wave, [&](ItemId id) {
    if (has_room(id)) return false;
    if (marks_[id].is_exact) marks_[id].progress = Progress::Crowded;
    conclude(id, marks_[id].is_exact ? Verdict::Crowd : Verdict::Doubt);
    return true;
  });
  return wave;
}

void Search::mark_new_items() {
  const auto first = static_cast<ItemId>(marks_.size());
  for (ItemId id = first; id < table_.items().size(); ++id) {
    const flow::Demand& demand = table_.demand_of(id);
    Marks& marks = marks_.emplace_back();
    marks.depth = static_cast<std::uint8_t>(demand.path().depth());
    marks.is_exact = demand.is_exact();
    if (table_.source_of(id) == kNone) continue;
    marks.progress = Progress::Done;
    marks.verdict = marks.is_exact ? Verdict::Source : Verdict::Doubt;
  }
}

unsigned Search::calls_left_behind(const ItemLink& link) const {
  const Marks& to = marks_[link.to];
  const unsigned left = marks_[link.from].calls_left;
  if (left == 0 || link.kind == ItemLink::Kind::Away || !to.is_exact || to.depth > kHandoverDepth) {
    return 0;
  }
  if (to.depth == 0) return kHandoverCalls + 1;
  return link.kind == ItemLink::Kind::Caller ? left - 1 : left;
}

/// Notes that an item lies on the way by which callers hand data to a sink, as may those behind it.
void Search::draw_near(ItemId id, unsigned calls_left) {
  if (calls_left <= marks_[id].calls_left) return;
  for (std::vector<std::pair<ItemId, unsigned>> pending{{id, calls_left}}; !pending.empty();) {
    const auto [item, left] = pending.back();
    pending.pop_back();
    Marks& marks = marks_[item];
    if (left <= marks.calls_left) continue;
    if (std::exchange(marks.calls_left, static_cast<std::uint8_t>(left)) == 0) {
      if (marks.progress == Progress::New) near_.push_back(item);
      if (marks.depth == 0) add_goal(item);
    }
    table_.for_links_from(item, [&](const ItemLink& link) {
      pending.emplace_back(link.to, calls_left_behind(link));
    });
  }
}

void Search::conclude(ItemId id, Verdict verdict) {
  if (verdict <= marks_[id].verdict) return;
  marks_[id].verdict = verdict;
  for (pending_.push_back(id); !pending_.empty();) {
    const ItemId item = pending_.back();
    pending_.pop_back();
    if (verdict == Verdict::Source && is_goal(item)) end_of_patience_ += kPatiencePerGoal;
    table_.for_links_into(item, [&](const ItemLink& link) {
      if (marks_[link.from].verdict >= verdict) return;
      marks_[link.from].verdict = verdict;
      pending_.push_back(link.from);
    });
  }
}

}  // namespace cocoa::analyser
