// Checks a witness by walking it again, so that the owner need not trust the analyser.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "flow/graph.h"
#include "flow/query.h"

namespace cocoa::analyser {

/// A witness that holds, from the sink back to the source.
struct Walk {
  struct Hop {
    flow::Handle from;
    /// The edge of `from` that was taken; none if a pass-through model supplied it.
    std::optional<std::uint32_t> edge;
    flow::Action action;
    bool is_defence = false;  ///< It removed or restored characters, and the flow survived.
  };

  std::uint32_t place = 0;
  std::vector<Hop> hops;
  flow::Handle source;
  std::string reason;        ///< Where the value lands, and why no defence on the way was enough.
  bool approximate = false;  ///< It holds only because the solver widened: its fields do not match.
};

class Replayer {
 public:
  /// Both must outlive the replayer.
  Replayer(flow::Graph& graph, const flow::Query& query);
  ~Replayer();

  /// Nothing unless the edges exist, calls match returns and stores match loads, no sanitiser
  /// stops the flow, and it ends in the source that it names.
  std::optional<Walk> replay(const flow::Witness& witness);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace cocoa::analyser
