#include "owner/trace/doubts.h"

#include <vector>

namespace cocoa::owner {
namespace {

using dcfg::Remark;
using flow::Action;

/// Of a trace with more steps, some condition on the way nearly always rules the flow out.
constexpr std::size_t kLongTrace = 40;

const char* wording_of(Remark::Doubt doubt) {
  switch (doubt) {
    case Remark::Doubt::UnknownKey: return "a key that is not known";
    case Remark::Doubt::GuessedCallee: return "a guess at the function that is called";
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
    if (remark.doubt != Remark::Doubt::ComputedKey) add(remark.doubt, position);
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

  Doubts finish() && {
    if (doubts_.kinds.size() > 1) doubts_.weak_point = first_;
    if (blind_access_ && is_shared_) doubts_.weak_point = blind_access_;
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
    if (doubt == Remark::Doubt::None) return;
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
  std::optional<dcfg::Position> blind_access_;
  dcfg::Position first_;
  Doubts doubts_;
};

}  // namespace

Doubts doubts_of(const analyser::Walk& walk, const Atlas& atlas) {
  Doubter doubter(atlas.position(atlas.node(walk.source)), atlas);
  for (std::size_t left = walk.hops.size(); left > 0; --left) {
    const analyser::Walk::Hop& hop = walk.hops[left - 1];
    const dcfg::NodeId node = atlas.node(hop.from);
    doubter.cross(hop.action, atlas.position(node, hop.edge));
    doubter.pass(atlas.position(node));
  }
  return std::move(doubter).finish();
}

void judge(report::Trace& trace, const Doubts& doubts) {
  for (const Remark::Doubt doubt : doubts.kinds) {
    trace.doubts.emplace_back(wording_of(doubt));
  }
  if (trace.steps.size() > kLongTrace) trace.doubts.emplace_back("a long chain of steps");
  if (trace.approximate) trace.doubts.emplace_back("fields that the search did not tell apart");
  if (trace.approximate || trace.doubts.size() > 1) {
    trace.confidence = report::Confidence::Low;
  } else if (!trace.doubts.empty()) {
    trace.confidence = report::Confidence::Medium;
  }
}

}  // namespace cocoa::owner
