#include "dcfg/state/request_view.h"

#include <algorithm>

namespace cocoa::dcfg {
namespace {

/// In a list of reads, it stands for all of the request.
constexpr Identity kAnything = 0;

}  // namespace

bool RequestView::implies(const RequestView& other) const {
  const auto has_guard = [&](const Narrowing& assumed) {
    return std::any_of(guards.begin(), guards.end(), [&](const Narrowing& each) {
      return each.identity == assumed.identity && (each.keeps & ~assumed.keeps) == 0;
    });
  };
  const auto has_replaced = [&](const Replaced& assumed) {
    return std::find(replaced.begin(), replaced.end(), assumed) != replaced.end();
  };
  return std::all_of(other.guards.begin(), other.guards.end(), has_guard) &&
         std::all_of(other.replaced.begin(), other.replaced.end(), has_replaced);
}

RequestReads::RequestReads(std::span<const Identity> reads) : reads_(reads.begin(), reads.end()) {
  std::sort(reads_.begin(), reads_.end());
  reads_.erase(std::unique(reads_.begin(), reads_.end()), reads_.end());
  is_anything_ = reads_.size() > kMaxRequestReads || (!reads_.empty() && reads_[0] == kAnything);
  if (is_anything_) reads_ = {};
}

bool RequestReads::concern(const Values& values, Identity identity) const {
  return is_anything_ || std::any_of(reads_.begin(), reads_.end(), [&](Identity read) {
           return read == identity || values.is_below(identity, read) ||
                  values.is_below(read, identity);
         });
}

RequestView RequestReads::relevant(const Values& values, RequestView view) const {
  std::erase_if(view.guards, [&](const auto& each) { return !concern(values, each.identity); });
  std::erase_if(view.replaced, [&](const auto& each) { return !concern(values, each.identity); });
  return view;
}

void RequestReads::add_to(std::vector<Identity>& reads) const {
  if (is_anything_) reads.push_back(kAnything);
  reads.insert(reads.end(), reads_.begin(), reads_.end());
}

}  // namespace cocoa::dcfg
