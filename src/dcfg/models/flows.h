// Applies a model: its flows, its callback, its guard and its behaviour.
#pragma once

#include "dcfg/models/call_context.h"

namespace cocoa::dcfg {

/// Returns the call's result.
Value apply_model(CallContext& call);

/// What arrives at the end of `flow`, if `value` is at its start.
Value transformed(CallContext& call, Value value, const rules::Flow& flow);
void run_flow(CallContext& call, const rules::Flow& flow);
/// Calls the model's callback with what the flows pass to it.
void run_callback(CallContext& call);
/// Gives a result the class, identity and guard that the model describes.
Value finish(CallContext& call, Value result);

}  // namespace cocoa::dcfg
