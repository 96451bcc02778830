#include "dcfg/state/exceptions.h"

#include <algorithm>

#include "flow/term.h"

namespace cocoa::dcfg {

Exceptions::Caught Exceptions::leave_try() {
  Caught caught = std::move(handlers_.back());
  handlers_.pop_back();
  return caught;
}

void Exceptions::may_throw() {
  if (!handlers_.empty()) frame_.merge(handlers_.back().state, frame_.state);
}

void Exceptions::leave_by_throw() {
  may_throw();
  State thrown = take(frame_.state);
  if (handlers_.empty() && instance_ != nullptr) frame_.merge(escaped, std::move(thrown));
}

void Exceptions::raise(Value exception) {
  if (exception.node == kClean) return;
  if (handlers_.empty() && instance_ == nullptr) {
    const Variable uncaught{Variable::Kind::Static, world_.symbols.borrow(flow::term::kUncaught)};
    world_.shared.cells.put(Cell::Late, uncaught, exception.node);
    return;
  }
  std::vector<Value>& thrown = handlers_.empty() ? instance_->thrown : handlers_.back().thrown;
  const bool has_class = facts_.is(exception.fact, Fact::Kind::Object);
  exception = {exception.node,
               has_class ? world_.classes.instance(facts_[exception.fact].subject) : kUnknown};
  const auto same = std::find_if(thrown.begin(), thrown.end(),
                                 [&](const Value& each) { return each.fact == exception.fact; });
  if (same != thrown.end()) {
    same->node = values_.either(same->node, exception.node);
  } else if (thrown.size() < kMaxThrownClasses) {
    thrown.push_back(exception);
  } else {
    thrown.back() = {values_.either(thrown.back().node, exception.node), kUnknown};
  }
}

}  // namespace cocoa::dcfg
