// What a library function does where flows cannot say it, because it depends on the values of its
// arguments. A model names a behaviour, and the dialect's table gives the code.
#pragma once

#include <cstdint>
#include <string_view>

#include "dcfg/domain/values.h"

namespace cocoa::dcfg {

class CallContext;

struct Behaviour {
  /// What a look at a routine can tell from a call, before the routine is interpreted.
  enum Trait : std::uint32_t {
    kTakesOutput = 1U << 0U,       ///< It keeps captured output from the response.
    kClosesOutput = 1U << 1U,      ///< It ends a capture of output.
    kWritesOutput = 1U << 2U,      ///< It writes to the response.
    kSetsHeader = 1U << 3U,        ///< It may change the type of the response.
    kReadsArguments = 1U << 4U,    ///< It reads the arguments of the running function.
    kCallsFirst = 1U << 5U,        ///< It calls its first argument.
    kDefends = 1U << 6U,           ///< It takes characters out of a text.
    kTakesPattern = 1U << 7U,      ///< Its first argument is a pattern that it tests against.
    kDefinesConstant = 1U << 8U,   ///< Its arguments are a constant's name and value.
    kFollowsCallback = 1U << 9U,   ///< The model's callback is run for it, as for a plain model.
    kOwnsFirstFlow = 1U << 10U,    ///< The model's first flow only says how it treats values.
    kRunsOnInjection = 1U << 11U,  ///< A framework calls it before it hands the object on.
    kTakesKey = 1U << 12U,  ///< Its first argument is a key, or the name of a template or a hook.
    kTestsConstant = 1U << 13U,  ///< It asks whether a constant is defined.
    kTakesPath = 1U << 14U,      ///< Its second argument is a key, or several joined.
    kTestsShape = 1U << 15U,     ///< It asks whether its first argument is an array.
    kTakesOptions = 1U << 16U,   ///< Its third argument is an array of options for a defence.
  };

  std::string_view name;
  /// Returns the call's result, which is joined to what the model's flows give, or Value{}.
  Value (*run)(CallContext& call) = nullptr;
  unsigned traits = 0;
};

}  // namespace cocoa::dcfg
