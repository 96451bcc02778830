// Functions that take a path: what they read if it is an upload's, and what they say if they fail.
#include "php/dialect/libraries.h"

namespace cocoa::php::dialect {
namespace {

// Programs ask for a warning right after the call that raised it, so it is the routine's own.
Slot warning_slot(CallContext& call) {
  return call.frame.slot({Variable::Kind::Local, call.world.symbols.borrow("#warning")});
}

// path: a failure quotes it in a warning
Value warn_of_path(CallContext& call) {
  if (call.argument(0).node != kClean)
    call.frame.set(warning_slot(call),
                   call.values.spliced(call.argument(0), flow::TextEffect::unknown()));
  return {};
}

// The latest warning, as a record.
Value last_warning(CallContext& call) {
  const Value message{call.frame.get(warning_slot(call)).node, kUnknown};
  return {call.values.store(clean(), {call.world.field("message")}, message).node, kUnknown};
}

/// Whether the path was read from `tmp_name`, under which PHP files one upload or a list of them.
bool is_upload(CallContext& call, Value path) {
  const Values::Origin& origin = call.values.origin(path.identity);
  const Field name = call.world.field("tmp_name");
  return origin.field == name || call.values.origin(origin.parent).field == name;
}

// path: its contents, which are input if it is an upload's
Value read_file(CallContext& call) {
  warn_of_path(call);
  return is_upload(call, call.argument(0)) ? from_channel(call, "uploaded-file") : clean();
}

// path: a handle, which stands for the contents and which conditions spell as that path
Value open_file(CallContext& call) {
  return {read_file(call).node,
          call.text(0) ? call.facts.softened(call.argument(0).fact) : kUnknown};
}

// path: if the result starts with a folder of the program's choosing, the path stays in that folder
Value resolve_path(CallContext& call) {
  return call.bound(Derivation::Resolved, 0,
                    flow::chars::kClimb | flow::chars::kRoot | flow::chars::kScheme);
}

}  // namespace

std::vector<Behaviour> file_behaviours() {
  return {
      {"warn-of-path", warn_of_path}, {"last-warning", last_warning}, {"read-file", read_file},
      {"open-file", open_file},       {"resolve-path", resolve_path},
  };
}

}  // namespace cocoa::php::dialect
