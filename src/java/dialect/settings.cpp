// Constants and settings that make a call unsafe: the name of an algorithm, a cookie's flag, a
// parser's features. The builder follows them as facts, and only the outcome enters the graph.
#include <algorithm>

#include "java/dialect/behaviours.h"

namespace cocoa::java::dialect {
namespace {

constexpr std::string_view kMarkMember = "#mark";

/// Whether `text` is one of the patterns, which blanks separate. One may start or end with a star.
bool is_listed(std::string_view patterns, std::string_view text) {
  while (!patterns.empty()) {
    const std::string_view pattern = patterns.substr(0, patterns.find(' '));
    patterns.remove_prefix(std::min(patterns.size(), pattern.size() + 1));
    if (pattern == text || (pattern.starts_with('*') && text.ends_with(pattern.substr(1))) ||
        (pattern.ends_with('*') && text.starts_with(pattern.substr(0, pattern.size() - 1))))
      return true;
  }
  return false;
}

/// A flow that starts and ends at this call.
void report_setting(CallContext& call, std::string_view channel) {
  const NodeId setting = call.values.fresh();
  call.world.terms.add_output(call.world.terms.channel("setting"), setting);
  post(call, channel, {setting, kUnknown});
}

// name. Each of the model's options is a channel, and lists the names that go to it in lower case.
Value listed_name(CallContext& call) {
  for (const auto& [channel, patterns] : call.model.options) {
    const std::string_view listed = patterns;
    if (std::ranges::any_of(call.facts.options(call.argument(0).fact), [&](FactId each) {
          return is_listed(listed, lowered_outline(call.facts, clean(each)));
        }))
      report_setting(call, channel);
  }
  return {};
}

// value, text...: it may be any of the texts or, since an installation can change it, anything else
Value configured(CallContext& call) {
  const Value value = call.argument(0);
  FactId fact = kUnknown;
  for (int index = 1; index < call.count(); ++index)
    fact = call.facts.join(fact, call.facts.blurred(call.argument(index).fact));
  return {value.node, fact, value.identity};
}

FactId mark_on(CallContext& call, Value object) {
  return call.facts.member(object.fact, call.world.field(kMarkMember));
}

Value marked(CallContext& call, Value object, FactId mark) {
  return {object.node,
          call.facts.with_member(object.fact, call.world.field(kMarkMember), mark, false),
          object.identity};
}

// The object is not safe yet.
Value mark_unsafe(CallContext& call) {
  change_receiver(call, marked(call, receiver_object(call), call.world.text("unsafe").fact));
  return {};
}

// [feature,] value. The options `true`, `false` and `other` list the features that make the object
// safe when they are given that value.
Value harden(CallContext& call) {
  const FactId value = call.argument(call.count() - 1).fact;
  std::string feature = call.count() > 1 ? lowered_outline(call.facts, call.argument(0)) : "itself";
  if (call.count() > 1 && has_hole(feature)) {
    const Symbol constant = call.spelling({rules::Port::Kind::Argument, 1});
    feature = lowered_outline(call.facts, clean(call.facts.text(constant)));
  }
  // A value that is not known is given the benefit of the doubt.
  const bool hardens = (value != kFalse && is_listed(call.option("true"), feature)) ||
                       (value != kTrue && is_listed(call.option("false"), feature)) ||
                       is_listed(call.option("other"), feature);
  if (hardens || call.count() == 1)
    change_receiver(call, marked(call, receiver_object(call),
                                 call.world.text(hardens ? "safe" : "unsafe").fact));
  return {};
}

// The result is of the model's class, and as safe as the object that makes it.
Value carry_mark(CallContext& call) {
  const FactId mark =
      call.given.is_on_class ? call.world.text("unsafe").fact : mark_on(call, call.receiver());
  return call.values.identified(
      marked(call, clean(call.world.classes.instance(call.result_class(), true)), mark));
}

bool is_unsafe(CallContext& call, Value object) {
  return std::ranges::any_of(call.facts.options(mark_on(call, object)), [&](FactId each) {
    return likely_text(call.facts, each) == "unsafe";
  });
}

// object: it is reported under the model's `channel`
Value use_marked(CallContext& call) {
  if (is_unsafe(call, call.argument(0))) report_setting(call, call.option("channel"));
  return {};
}

// On a parser: document
Value parse_document(CallContext& call) {
  if (is_unsafe(call, call.receiver()))
    post(call, "xml-with-entities", call.values.flattened(call.argument(0)));
  return {};
}

// ..., path
Value store_upload(CallContext& call) {
  return run_common(call, "store-upload", std::array{call.argument(call.count() - 1)});
}

}  // namespace

std::vector<Behaviour> setting_behaviours() {
  return {
      {"listed-name", listed_name, Behaviour::kTakesKey},
      {"configured", configured},
      {"mark-unsafe", mark_unsafe},
      {"harden", harden},
      {"carry-mark", carry_mark},
      {"use-marked", use_marked},
      {"parse-document", parse_document},
      {"store-upload", store_upload},

  };
}

}  // namespace cocoa::java::dialect
