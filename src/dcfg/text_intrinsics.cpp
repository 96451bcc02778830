// Library functions whose effect on characters depends on their constant arguments.
#include <algorithm>

#include "dcfg/library_call.h"

namespace cocoa::dcfg {
namespace {

namespace chars = flow::chars;

constexpr std::string_view kTextConversions = "sci";  // %i is an identifier in WordPress's queries.

/// One directive of a printf format, and the constant text before it.
struct Directive {
  std::string before;
  std::size_t argument = 0;
  char conversion = 0;  ///< 0 after the last one.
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
    directives.emplace_back();
  }
  return directives;
}

}  // namespace

Value LibraryCall::format() {
  const Value pattern = argument(0);
  const bool from_array = model_.intrinsic == rules::Intrinsic::FormatArray ||
                          (!model_.flows.empty() && facts_.is(argument(1).fact, Fact::Kind::Array));
  const auto operand = [&](std::optional<std::size_t> index, bool is_quoted) {
    Value value = argument(static_cast<int>(index.value_or(0)) + 1);
    if (from_array)
      value =
          index ? values_.load(argument(1),
                               values_.key(clean(facts_.number(static_cast<std::int64_t>(*index)))))
                : values_.any_element(argument(1));
    for (int i = 2; !index && !from_array && model_.first + i <= std::ssize(call_.arguments); ++i) {
      value = values_.either(value, argument(i));
    }
    value = interpreter_.as_text(value);
    if (model_.flows.empty()) return value;
    rules::Flow each = model_.flows[0];
    if (is_quoted) each.quote.clear();
    return transformed(value, each);
  };

  const std::string_view outline = facts_.outline_of(pattern.fact);
  if (outline.find('%') == std::string_view::npos && !text(0)) {
    const Value all = values_.concatenated(std::array{pattern, operand(std::nullopt, false)});
    return {all.node, facts_.outline(facts_.effect(pattern.fact))};
  }
  absl::InlinedVector<Value, 8> parts;
  for (const Directive& directive : parse_format(outline)) {
    parts.push_back(clean(facts_.text(world_.symbols.intern(directive.before))));
    if (directive.conversion == 0) break;
    const bool is_text = kTextConversions.find(directive.conversion) != std::string_view::npos;
    const bool is_quoted = directive.before.ends_with('\'') || directive.before.ends_with('"');
    parts.push_back(is_text ? operand(directive.argument, is_quoted) : clean(kSomeNumber));
  }
  const Value formatted = values_.concatenated(parts);
  return {values_.either(formatted.node, pattern.node),
          text(0) && facts_.is_partly_known(formatted.fact) ? formatted.fact
                                                            : facts_.blurred(formatted.fact)};
}

Value LibraryCall::join() {
  const bool reversed =
      argument(1) == Value() || facts_.is(argument(0).fact, Fact::Kind::Array) || text(1);
  const Value glue = argument(reversed ? 1 : 0);
  const Value element = interpreter_.as_text(values_.any_element(argument(reversed ? 0 : 1)));
  const Value joined = values_.concatenated(std::array{Value{element.node, kUnknown}, glue});
  return {joined.node, facts_.outline(element.fact == kUnset ? flow::TextEffect::unknown()
                                                             : facts_.effect(element.fact))};
}

Value LibraryCall::escape_html() {
  // The bits of ENT_QUOTES, which has been the default since PHP 8.1.
  constexpr std::int64_t kSingle = 1;
  constexpr std::int64_t kDouble = 2;
  const std::int64_t flags = integer(1).value_or(kSingle | kDouble);
  std::string removed = "<>";
  if ((flags & kSingle) != 0) removed += '\'';
  if ((flags & kDouble) != 0) removed += '"';
  return values_.filtered(interpreter_.as_text(argument(0)), {flow::without_bytes(removed)});
}

Value LibraryCall::encode_json() {
  constexpr std::array<std::string_view, 4> kHexFlags{"<>", "&", "'", "\""};
  constexpr std::int64_t kUnescapedSlashes = 64;
  const std::int64_t flags = integer(1).value_or(0);
  std::string removed = "\n\r";
  for (std::size_t bit = 0; bit < kHexFlags.size(); ++bit) {
    if ((flags & (std::int64_t{1} << bit)) != 0) removed += kHexFlags.at(bit);
  }
  // Inside a JSON string, the punctuation of code is only text.
  flow::Chars keeps =
      flow::without_bytes(removed) &
      ~(chars::kUnescapedDouble | chars::kParenthesis | chars::kSeparator | chars::kOperator);
  if ((flags & kUnescapedSlashes) == 0) keeps &= ~chars::kEndTag;
  const Value quote = clean(facts_.text(world_.symbols.borrow("\"")));
  const Value data = interpreter_.call_own(argument(0), "jsonserialize").value_or(argument(0));
  values_.at = call_.place.position;
  return values_.concatenated(
      std::array{quote, values_.filtered(values_.flattened(data), {keeps}), quote});
}

Value LibraryCall::filter_value(Value value, Value filter, Value options) {
  const auto part = [&](Value array, std::string_view name) {
    return values_.load(array, field_named(world_.symbols.borrow(name)));
  };
  if (facts_.is_record(filter.fact)) {
    // Each key has a filter of its own, alone or with options.
    Value result = clean(kEmptyArray);
    for (const Member& member : facts_.members(filter.fact)) {
      const Value rule = values_.load(filter, member.field);
      Value chosen = facts_.is_record(rule.fact) ? part(rule, "filter") : rule;
      if (facts_.is_record(chosen.fact)) chosen = clean();  // Definitions do not nest.
      result = values_.store(result, {member.field},
                             filter_value(values_.load(value, member.field), chosen, rule), true);
    }
    return result;
  }
  const auto& filters = world_.program.knowledge.value_filters;
  const auto found = filters.find(facts_.integer(filter.fact).value_or(-1));
  if (found == filters.end()) return {value.node, kUnknown};
  const Value settings = part(options, "options");
  flow::Chars keeps = found->second.keeps;
  if (const auto pattern = facts_.constant(part(settings, "regexp").fact))
    keeps &= world_.regex(*pattern).if_matched;
  Value result = values_.filtered(value, {keeps});
  result.node = values_.either(result.node, part(settings, "default").node);
  if (found->second.validates) result.test = guard(value, keeps).test;
  return result;
}

Value LibraryCall::scan() {
  const Value piece = values_.spliced(argument(0), {});
  const std::string_view format = text(1).value_or("");
  if (format.empty() || format.find_first_of("*$[") != std::string_view::npos) {
    for (int index = model_.first + 2; static_cast<std::size_t>(index) <= call_.arguments.size();
         ++index)
      written_.emplace_back(index, piece);
    return values_.store(clean(), {}, piece);
  }
  absl::InlinedVector<Value, 4> pieces;
  for (auto at = format.find('%'); at != std::string_view::npos; at = format.find('%', at + 1)) {
    at = format.find_first_not_of("0123456789hlL", at + 1);
    if (at == std::string_view::npos) break;
    if (format[at] == '%') continue;
    pieces.push_back(format[at] == 's' || format[at] == 'c' ? piece : clean(kSomeNumber));
    written_.emplace_back(model_.first + 1 + static_cast<int>(pieces.size()), pieces.back());
  }
  const Value all = values_.list(pieces);
  return {all.node, facts_.blurred(all.fact)};
}

}  // namespace cocoa::dcfg
