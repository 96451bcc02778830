#include "owner/trace/doubts.h"

#include <algorithm>
#include <vector>

namespace cocoa::owner {
namespace {

using dcfg::Remark;
using flow::Action;

/// The builder follows few conditions, so each step is a chance that one rules the flow out. Of the
/// sampled traces with more steps than these, about half were false, and then nearly all.
constexpr std::size_t kLongTrace = 12;
constexpr std::size_t kVeryLongTrace = 30;

/// A library's function often returns what it is given, but seldom do more than this many in a row.
constexpr std::size_t kMostUnmodelledCalls = 2;

const char* wording_of(Remark::Doubt doubt) {
  switch (doubt) {
    case Remark::Doubt::UnknownKey: return "a key that is not known";
    case Remark::Doubt::GuessedCallee: return "a guess at the function that is called";
    case Remark::Doubt::Library: return "a function that has neither a body nor a model";
    default: return "state that many parts of the program share";
  }
}

/// Follows a walk in the direction of flow. A key is a guess where a store that names none meets a
/// load that names one. The other way round is mostly a loop, which does take every key. But it is
/// a guess too where one element is looked up in a table that much code shares.
class Doubter {
 public:
  Doubter(dcfg::Position source, const Atlas& atlas)
      : atlas_(atlas), stands_for_all_keys_(atlas.remark(source).subject != Remark::Subject::Key) {
    pass(source);
  }

  void pass(dcfg::Position position) {
    const Remark& remark = atlas_.remark(position);
    if (remark.is_guess()) add(remark.doubt, position);
    if (remark.doubt == Remark::Doubt::GuessedCallee && remark.subject == Remark::Subject::None)
      unresolved_call_ = position;
    if (remark.doubt == Remark::Doubt::Library &&
        std::ranges::count(unmodelled_calls_, position) == 0)
      unmodelled_calls_.push_back(position);
    if (remark.subject == Remark::Subject::Storage && remark.doubt == Remark::Doubt::UnknownKey &&
        !blind_access_)
      blind_access_ = position;
  }

  void cross(Action action, dcfg::Position position) {
    pass(position);
    switch (action.kind()) {
      case Action::Kind::Store:
        stores_.push_back({position, action.number() < Action::kKeyField, stands_for_all_keys_});
        break;
      case Action::Kind::Flatten:
      case Action::Kind::Splice: stores_.clear(); break;
      case Action::Kind::Load: load(action.number() >= Action::kFirstNamedField, position); break;
      case Action::Kind::Share:
        is_shared_ = true;
        if (atlas_.remark(position).subject == Remark::Subject::Storage) {
          stands_for_all_keys_ = false;
        } else {
          for (Store& store : stores_) store.is_shared = true;
        }
        break;
      default: break;
    }
  }

  Doubts finish(bool is_long) && {
    // A framework's callback always has these two: it is found by a guess, and gets a shared
    // object.
    const bool may_be_callback = !is_long && !doubts_.kinds.contains(Remark::Doubt::UnknownKey);
    if (doubts_.kinds.size() > 1 && !may_be_callback) doubts_.weak_point = first_;
    if (unresolved_call_ && is_long) doubts_.weak_point = unresolved_call_;
    if (blind_access_ && is_shared_) doubts_.weak_point = blind_access_;
    if (unmodelled_calls_.size() > kMostUnmodelledCalls)
      doubts_.weak_point = unmodelled_calls_.front();
    if (!unmodelled_calls_.empty()) doubts_.kinds.insert(Remark::Doubt::Library);
    return std::move(doubts_);
  }

 private:
  struct Store {
    dcfg::Position position;
    bool is_unnamed;
    bool takes_all_keys;     ///< It copies input whose keys the attacker chooses.
    bool is_shared = false;  ///< Its array has been through a cell since.
  };

  void add(Remark::Doubt doubt, dcfg::Position position) {
    if (doubts_.kinds.empty()) first_ = position;
    doubts_.kinds.insert(doubt);
  }

  void load(bool is_named, dcfg::Position position) {
    if (stores_.empty()) {
      stands_for_all_keys_ = stands_for_all_keys_ && !is_named;
      return;
    }
    const Store store = stores_.back();
    stores_.pop_back();
    if (!store.is_unnamed && store.is_shared &&
        atlas_.remark(position).doubt == Remark::Doubt::ComputedKey) {
      add(Remark::Doubt::UnknownKey, position);
      if (!blind_access_) blind_access_ = position;
    }
    if (!is_named || !store.is_unnamed) return;
    add(Remark::Doubt::UnknownKey, store.position);
    stands_for_all_keys_ = false;
    if (!store.takes_all_keys && !blind_access_) blind_access_ = store.position;
  }

  const Atlas& atlas_;
  bool stands_for_all_keys_;
  bool is_shared_ = false;
  std::vector<Store> stores_;
  std::vector<dcfg::Position> unmodelled_calls_;
  std::optional<dcfg::Position> blind_access_;
  std::optional<dcfg::Position> unresolved_call_;  ///< The last whose callee was not found.
  dcfg::Position first_;
  Doubts doubts_;
};

}  // namespace

Doubts doubts_of(const analyser::Walk& walk, std::size_t steps, const Atlas& atlas) {
  Doubter doubter(atlas.position(atlas.node(walk.source)), atlas);
  for (std::size_t left = walk.hops.size(); left > 0; --left) {
    const analyser::Walk::Hop& hop = walk.hops[left - 1];
    const dcfg::NodeId node = atlas.node(hop.from);
    doubter.cross(hop.action, atlas.position(node, hop.edge));
    doubter.pass(atlas.position(node));
  }
  return std::move(doubter).finish(steps > kLongTrace);
}

void judge(report::Trace& trace, const Doubts& doubts) {
  for (const Remark::Doubt doubt : doubts.kinds) {
    trace.doubts.emplace_back(wording_of(doubt));
  }
  if (trace.steps.size() > kLongTrace) trace.doubts.emplace_back("a long chain of steps");
  if (trace.approximate) trace.doubts.emplace_back("fields that the search did not tell apart");
  if (trace.approximate || trace.doubts.size() > 1 || trace.steps.size() > kVeryLongTrace) {
    trace.confidence = report::Confidence::Low;
  } else if (!trace.doubts.empty()) {
    trace.confidence = report::Confidence::Medium;
  }
}

}  // namespace cocoa::owner
