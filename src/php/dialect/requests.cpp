// Methods through which frameworks hand out input and services, and send responses.
#include <absl/strings/ascii.h>

#include "php/dialect/libraries.h"

namespace cocoa::php::dialect {
namespace {

// key: an element of the runtime's variable that the option `name` gives, or without one, all of it
Value runtime_variable(CallContext& call) {
  const bool is_whole = call.argument(0) == Value() || call.argument(0).fact == kNull;
  Key key{Variable::kWhole};
  if (call.text(0)) {
    // Some frameworks take the key in any letter case.
    key = call.values.key(call.world.text(absl::AsciiStrToUpper(std::string(*call.text(0)))));
  } else if (!is_whole) {
    key = call.values.key(call.argument(0));
  }
  return call.frame.guarded(
      call.world.shared.read_ambient(call.world.symbols.borrow(call.option("name")), key));
}

// name: an object of the class that an option gives for that name, or else of the class so named
Value service(CallContext& call) {
  if (!call.text(0)) return clean();
  const Symbol name = call.world.program.canonical(call.option(*call.text(0), *call.text(0)));
  return clean(call.world.classes.instance(call.world.classes.named(name, call.values.at.unit)));
}

// key: the receiver's element or field of that name
Value own_element(CallContext& call) {
  Values& values = call.values;
  const Value object{call.receiver().node, kUnknown};
  return {values.either(values.load(object, values.key(call.argument(0))).node,
                        values.load(object, values.property(call.argument(0))).node),
          kUnknown};
}

// false, for a test that has had no other answer for many versions
Value never(CallContext& /*call*/) { return clean(kFalse); }

// callback, or an array that has it under the option `key`: input, as that callback leaves it
Value checked_input(CallContext& call) {
  Value input = from_channel(call, "request-input");
  Value callback = call.argument(0);
  if (call.facts.is_record(callback.fact) || callback.fact == kEmptyArray) {
    const Field key = call.world.field(call.option("key"));
    callback = call.facts.lacks(callback.fact, key) ? Value() : call.values.load(callback, key);
  }
  if (callback.fact == kUnset || callback.fact == kNull) return input;
  call.evaluator.later([&](Calls& later) {
    Call inner{call.given.place};
    inner.add(input);
    input.node = later.call_value(callback, inner).node;
  });
  return input;
}

/// Whether a browser shows a response with these headers as a page.
bool is_page(CallContext& call, Value headers) {
  const auto header = [&](std::string_view name) {
    return call.facts.constant(call.facts.member(headers.fact, call.world.field(name)));
  };
  const std::string_view type = header("Content-Type").value_or("html");
  return (type.find("html") != std::string_view::npos ||
          type.find("xml") != std::string_view::npos) &&
         !header("Content-Disposition").value_or("").starts_with("attachment");
}

// callback, which prints the response. The option `headers` gives the argument that holds them, and
// `attachment` says that it is always a download.
Value stream(CallContext& call) {
  if (call.argument(0) == Value()) return clean();
  const bool is_shown =
      call.option("attachment").empty() && is_page(call, argument_named_by(call, "headers"));
  const flow::HtmlSpot before =
      std::exchange(call.frame.state.spot, is_shown ? flow::HtmlSpot::Text : flow::HtmlSpot::Inert);
  Call inner{call.given.place};
  inner.add(clean());
  call.call_back(inner);
  call.frame.state.spot = before;
  return clean();
}

}  // namespace

std::vector<Behaviour> request_behaviours() {
  return {
      {"variable", runtime_variable, Behaviour::kTakesKey},
      {"service", service, Behaviour::kTakesKey},
      {"own-element", own_element, Behaviour::kTakesKey},
      {"never", never},
      {"checked-input", checked_input},
      {"stream", stream},
  };
}

}  // namespace cocoa::php::dialect
