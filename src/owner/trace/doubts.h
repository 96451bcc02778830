// What a walk rests on besides exact steps.
#pragma once

#include <optional>
#include <set>

#include "analyser/replay.h"
#include "owner/trace/atlas.h"
#include "report/report.h"

namespace cocoa::owner {

struct Doubts {
  std::set<dcfg::Remark::Doubt> kinds;
  /// Set if the walk is little more than a guess: it has doubts of two kinds and is long or has an
  /// unknown key, it is long and passes a call whose callee was not found, it passes many that have
  /// no model, or one particular value goes through shared state under an unknown key. It is the
  /// first step that is in doubt.
  std::optional<dcfg::Position> weak_point;
};

/// `steps` are those of the trace that tells the walk.
Doubts doubts_of(const analyser::Walk& walk, std::size_t steps, const Atlas& atlas);

/// Gives a trace, whose steps are known, its doubts in words and its confidence.
void judge(report::Trace& trace, const Doubts& doubts);

}  // namespace cocoa::owner
