// A task as the analyser holds it, and its answer. Neither has a name in it.
#pragma once

#include <cstdint>
#include <vector>

#include "flow/chars.h"
#include "flow/graph.h"
#include "flow/language.h"

namespace cocoa::flow {

struct Query {
  struct Sink {
    Handle inputs;
    Language language = Language::Any;
  };
  struct Source {
    Handle outputs;
    Chars supplies = chars::kAll;
  };
  struct Sanitiser {
    Handle outputs;
    Chars keeps = 0;
  };
  /// A call's result derives from this argument, and only from the arguments so listed.
  struct PassThrough {
    Handle outputs;
    Handle inputs;
  };

  std::vector<Sink> sinks;
  std::vector<Source> sources;
  std::vector<Sanitiser> sanitisers;
  std::vector<PassThrough> pass_throughs;
};

/// One path from a sink back to a source, as the choices that a walker makes.
struct Witness {
  struct Step {
    std::uint32_t edge = 0;  ///< Its position among the edges of the node.
    bool widened = false;    ///< After it, the solver gave up telling fields or contexts apart.

    bool operator==(const Step&) const = default;
  };

  std::uint32_t sink = 0;    ///< Index into Query::sinks.
  std::uint32_t input = 0;   ///< Index into that sink's inputs.
  std::uint32_t source = 0;  ///< Index into Query::sources.
  std::vector<Step> steps;

  bool operator==(const Witness&) const = default;
};

/// All that reaches one place, in version 1 of a result: a witness for each of its nearest sources.
struct Alarm {
  std::vector<Witness> witnesses;

  bool operator==(const Alarm&) const = default;
};

}  // namespace cocoa::flow
