// Library functions that build a text from parts, in an order that their arguments give.
#include <algorithm>

#include "dcfg/models/behaviours.h"
#include "dcfg/models/flows.h"

namespace cocoa::dcfg {
namespace {

/// One directive of a printf format, and the constant text before it.
struct Directive {
  std::string before;
  std::size_t argument = 0;
  char conversion = 0;    ///< 0 after the last one.
  bool is_plain = false;  ///< It has no position, flag or width.
};

std::vector<Directive> parse_format(std::string_view format) {
  std::vector<Directive> directives(1);
  std::size_t next = 0;
  for (std::size_t at = 0; at < format.size(); ++at) {
    if (format[at] != '%' || format.substr(at, 2) == "%%") {
      directives.back().before += format[at];
      at += format[at] == '%' ? 1 : 0;
      continue;
    }
    std::size_t number = 0;
    std::size_t position = 0;
    for (++at; at < format.size(); ++at) {
      const char byte = format[at];
      if (byte >= '0' && byte <= '9') {
        number = std::min<std::size_t>(number * 10 + static_cast<std::size_t>(byte - '0'), 1000);
      } else if (byte == '$') {
        position = number;
      } else if (byte == '\'') {
        ++at;
      } else if (std::string_view("-+ .l*").find(byte) == std::string_view::npos) {
        break;
      }
    }
    if (at >= format.size()) break;
    directives.back().argument = position > 0 ? position - 1 : next++;
    directives.back().conversion = format[at];
    directives.back().is_plain = format[at - 1] == '%';
    directives.emplace_back();
  }
  return directives;
}

// The filter and quote of the model's first flow, if it has one, apply to each text.
// With `bound: plain`, as in a prepared statement, a plain directive keeps its value out of the
// text.
Value format(CallContext& call, bool from_array) {
  Facts& facts = call.facts;
  Values& values = call.values;
  const Value pattern = call.argument(0);
  const std::string_view text_conversions = call.option("text-conversions", "sc");
  const bool binds = call.option("bound") == "plain";
  const auto operand = [&](std::optional<std::size_t> index, bool is_quoted) {
    Value value = call.argument(static_cast<int>(index.value_or(0)) + 1);
    if (from_array)
      value = index
                  ? values.load(call.argument(1),
                                values.key(clean(facts.number(static_cast<std::int64_t>(*index)))))
                  : values.any_element(call.argument(1));
    for (int i = 2; !index && !from_array && i < call.count(); ++i) {
      value = values.either(value, call.argument(i));
    }
    value = call.calls.as_text(value);
    if (call.model.flows.empty()) return value;
    rules::Flow each = call.model.flows[0];
    if (is_quoted) each.quote.clear();
    return transformed(call, value, each);
  };

  const std::string_view outline = facts.outline_of(pattern.fact);
  if (outline.find('%') == std::string_view::npos && !call.text(0)) {
    if (binds) return {pattern.node, facts.blurred(pattern.fact)};
    const Value all = values.concatenated(std::array{pattern, operand(std::nullopt, false)});
    return {all.node, facts.outline(facts.effect(pattern.fact))};
  }
  absl::InlinedVector<Value, 8> parts;
  for (const Directive& directive : parse_format(outline)) {
    parts.push_back(call.world.text(directive.before));
    if (directive.conversion == 0) break;
    const bool is_text = text_conversions.find(directive.conversion) != std::string_view::npos &&
                         !(binds && directive.is_plain);
    const bool is_quoted = directive.before.ends_with('\'') || directive.before.ends_with('"');
    parts.push_back(is_text ? operand(directive.argument, is_quoted) : clean(kSomeNumber));
  }
  const Value formatted = values.concatenated(parts);
  if (binds) return {values.either(formatted.node, pattern.node), facts.blurred(pattern.fact)};
  return {values.either(formatted.node, pattern.node),
          call.text(0) && facts.is_partly_known(formatted.fact) ? formatted.fact
                                                                : facts.blurred(formatted.fact)};
}

// format, value...
Value format_arguments(CallContext& call) {
  return format(
      call, !call.model.flows.empty() && call.facts.is(call.argument(1).fact, Fact::Kind::Array));
}

// format, values
Value format_array(CallContext& call) { return format(call, true); }

// glue, pieces (or the reverse, or pieces alone)
Value join(CallContext& call) {
  Facts& facts = call.facts;
  const bool reversed = call.argument(1) == Value() ||
                        facts.is(call.argument(0).fact, Fact::Kind::Array) || call.text(1);
  const Value glue = call.argument(reversed ? 1 : 0);
  const Value pieces = call.argument(reversed ? 0 : 1);
  if (const Fact list = facts[pieces.fact]; list.kind == Fact::Kind::Array && list.exact &&
                                            list.subject > 0 && list.subject < kMaxMembers) {
    absl::InlinedVector<Value, 8> parts;
    for (std::uint32_t i = 0; i < list.subject; ++i) {
      if (i > 0 && glue != Value()) parts.push_back(glue);
      parts.push_back(
          call.calls.as_text(call.values.load(pieces, call.values.key(clean(facts.number(i))))));
    }
    const Value joined = call.values.concatenated(parts);
    return {joined.node, facts.softened(joined.fact)};
  }
  const Value element = call.calls.as_text(call.values.any_element(pieces));
  const Value joined = call.values.concatenated(std::array{Value{element.node, kUnknown}, glue});
  return {joined.node, facts.outline(element.fact == kUnset ? flow::TextEffect::unknown()
                                                            : facts.effect(element.fact))};
}

}  // namespace

std::vector<Behaviour> text_behaviours() {
  return {
      {"format", format_arguments, Behaviour::kOwnsFirstFlow},
      {"format-array", format_array, Behaviour::kOwnsFirstFlow},
      {"join", join},
  };
}

}  // namespace cocoa::dcfg
