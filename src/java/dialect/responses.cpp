// The response's headers and body.
#include <algorithm>

#include "flow/term.h"
#include "java/dialect/behaviours.h"

namespace cocoa::java::dialect {
namespace {

constexpr std::string_view kTypeMember = "content-type";
constexpr std::string_view kRedirectTarget = "redirect-target";

/// Whether a browser surely runs no script in a response of this type.
bool is_inert(const Facts& facts, FactId content_type) {
  return std::ranges::all_of(facts.options(content_type), [&](FactId option) {
    const std::string whole = lowered_outline(facts, clean(option));
    const std::string_view type = std::string_view(whole).substr(0, whole.find(';'));
    return !type.empty() && !has_hole(type) && type.find("html") == std::string_view::npos &&
           type.find("xml") == std::string_view::npos && type.find('*') == std::string_view::npos;
  });
}

struct Header {
  std::string name;
  Value value;

  /// The type that it gives the response, or kUnset if it has no say in that.
  [[nodiscard]] FactId content_type(World& world) const {
    if (name == "content-type") return value.fact;
    const bool is_download = name == "content-disposition" &&
                             lowered_outline(world.facts, value).starts_with("attachment");
    return is_download ? world.text("attachment").fact : kUnset;
  }
};

/// From a name and a value, or from a value alone if the model names the `header`.
Header read_header(CallContext& call) {
  const std::string_view fixed = call.option("header");
  Header header{fixed.empty() ? lowered_outline(call.facts, call.argument(0)) : std::string(fixed),
                text_of(call, operand(call, fixed.empty() ? 2 : 1))};
  if (header.name == "location") post(call, kRedirectTarget, header.value);
  return header;
}

// On a servlet's response.
Value response_header(CallContext& call) {
  const FactId type = read_header(call).content_type(call.world);
  if (type == kUnset) return {};
  flow::HtmlSpot& spot = call.frame.state.spot;
  if (is_inert(call.facts, type)) {
    spot = flow::HtmlSpot::Inert;
  } else if (spot == flow::HtmlSpot::Inert && likely_text(call.facts, type)) {
    spot = flow::HtmlSpot::Text;
  }
  return {};
}

// An entity's node is that of its body, while that is a text which a browser could run. Any other
// body lies in a field, where no sink looks.
Value entity(CallContext& call, Value body, FactId type) {
  const Fact::Kind kind = call.facts[body.fact].kind;
  NodeId node = body.node;
  if (kind == Fact::Kind::Object || kind == Fact::Kind::Array || is_inert(call.facts, type))
    node = call.values.store(clean(), {call.world.field("#body"), {}, true}, body).node;
  const Member member{call.world.field(kTypeMember), type};
  const ClassId id = call.facts[receiver_object(call).fact].subject;
  return {node,
          call.facts.make({Fact::Kind::Object, true, id}, {&member, type == kUnknown ? 0U : 1U})};
}

FactId type_of(CallContext& call, Value holder) {
  return call.facts.member(holder.fact, call.world.field(kTypeMember));
}

Value changed_entity(CallContext& call, Value changed) {
  return call.given.is_on_class ? changed : change_receiver(call, changed);
}

// On headers, an entity or its builder.
Value entity_header(CallContext& call) {
  const FactId type = read_header(call).content_type(call.world);
  if (type == kUnset) return receiver_object(call);
  return changed_entity(call, entity(call, {call.receiver().node, kUnknown}, type));
}

// On headers: name. What is added to the list of locations is a redirect's target.
Value header_values(CallContext& call) {
  if (lowered_outline(call.facts, call.argument(0)) != "location")
    return {call.receiver().node, kUnknown};
  return clean(call.world.classes.instance(class_named(call.world, "cocoa.Locations"), true));
}

// [body], [headers or type], [status]
Value entity_body(CallContext& call) {
  Value body{call.given.is_on_class ? kClean : call.receiver().node, kUnknown};
  FactId type = type_of(call, call.receiver());
  for (int index = 0; index < call.count(); ++index) {
    const Value each = call.argument(index);
    if (is_instance(call.world, each, "org.springframework.util.MultiValueMap")) {
      if (type_of(call, each) != kUnknown) type = type_of(call, each);
    } else if (index == 0) {
      body = each;
    } else if (likely_text(call.facts, each.fact) &&
               !call.facts.is(each.fact, Fact::Kind::Number)) {
      type = each.fact;
    }
  }
  return changed_entity(call, entity(call, body, type));
}

// result, declared type
Value respond(CallContext& call) {
  const Value result = call.argument(0);
  const bool is_entity = is_instance(call.world, result, "cocoa.Entity");
  const Fact::Kind kind = call.facts[result.fact].kind;
  const bool is_data = !is_entity && (kind == Fact::Kind::Object || kind == Fact::Kind::Array);
  // An entity's own type has had its say.
  const bool has_own_type = is_entity && type_of(call, result) != kUnknown;
  if (!is_data && call.frame.state.spot != flow::HtmlSpot::Inert &&
      (has_own_type || !is_inert(call.facts, call.argument(1).fact)))
    post(call, flow::term::kResponseBody, result);
  return result;
}

}  // namespace

std::vector<Behaviour> response_behaviours() {
  return {
      {"response-header", response_header, Behaviour::kWritesOutput | Behaviour::kSetsHeader},
      {"entity-header", entity_header},
      {"header-values", header_values},
      {"entity-body", entity_body},
      {"respond", respond},
  };
}

}  // namespace cocoa::java::dialect
