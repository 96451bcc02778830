// The methods of String that make another text.
#include <absl/strings/ascii.h>

#include <algorithm>
#include <charconv>

#include "java/dialect/behaviours.h"

namespace cocoa::java::dialect {
namespace {

/// A certain constant in ASCII, where Java's positions are the bytes'.
std::optional<std::string_view> certain_ascii(const Facts& facts, Value value) {
  const std::optional<std::string_view> text = facts.constant(value.fact);
  const auto is_ascii = [](char each) {
    return absl::ascii_isascii(static_cast<unsigned char>(each));
  };
  return text && facts[value.fact].exact && std::ranges::all_of(*text, is_ascii) ? text
                                                                                 : std::nullopt;
}

std::optional<std::size_t> position_in(const Facts& facts, std::string_view text, Value index) {
  const std::int64_t number = facts[index.fact].exact ? facts.integer(index.fact).value_or(-1) : -1;
  const auto position = static_cast<std::size_t>(number);
  return position <= text.size() ? std::optional(position) : std::nullopt;
}

// text: nearly the same text, as from trim()
Value same_text(CallContext& call) {
  Value same = standing_for(call.world, text_of(call, operand(call, 0)));
  const std::optional<std::string_view> text = certain_ascii(call.facts, same);
  same.fact = call.facts.softened(same.fact);
  if (text && call.method_name().starts_with("toLowerCase"))
    same.fact = call.world.text(absl::AsciiStrToLower(std::string(*text))).fact;
  if (text && call.method_name().starts_with("toUpperCase"))
    same.fact = call.world.text(absl::AsciiStrToUpper(std::string(*text))).fact;
  return same;
}

// value, fallback: the value itself, unless it is missing
Value or_else(CallContext& call) {
  const Value value = operand(call, 0);
  const Value fallback = operand(call, 1);
  if (fallback.node != kClean) return call.values.either(value, fallback);
  if (call.facts.is(value.fact, Fact::Kind::Object)) return value;
  return {value.node, call.facts.blurred(value.fact), standing_for(call.world, value).identity};
}

// text, text
Value concatenate(CallContext& call) {
  return call.frame.concatenated(std::array{operand(call, 0), operand(call, 1)});
}

// text, position
Value character_at(CallContext& call) {
  const Value subject = text_of(call, operand(call, 0));
  const Value index = operand(call, 1);
  if (const auto text = certain_ascii(call.facts, subject)) {
    const std::optional<std::size_t> position = position_in(call.facts, *text, index);
    if (position && position != text->size()) return call.world.text(text->substr(*position, 1));
  }
  // The same position gives the same character, and a test of it says nothing of the others.
  const Key position = call.values.key(index);
  const std::uint32_t which = is_named(position.field) ? ~position.field : index.identity;
  return call.values.identified(
      {subject.node, kUnknown, which == 0 ? 0 : call.values.below(subject.identity, {}, which)});
}

// text, from, to
Value substring(CallContext& call) {
  const Value subject = text_of(call, operand(call, 0));
  if (const auto text = certain_ascii(call.facts, subject)) {
    const auto from = position_in(call.facts, *text, operand(call, 1));
    const auto to = operand_count(call) > 2 ? position_in(call.facts, *text, operand(call, 2))
                                            : std::optional(text->size());
    if (from && to && from <= to) return call.world.text(text->substr(*from, *to - *from));
  }
  const bool is_start = call.facts.integer(operand(call, 1).fact) == 0;
  return {subject.node, is_start ? call.facts.blurred(subject.fact) : kUnknown,
          is_start ? call.values.bind(0, Derivation::Start, subject.identity) : 0};
}

// text, pattern, [limit]: without a limit, no piece holds a separator
Value split(CallContext& call) {
  const std::optional<std::string_view> pattern = call.facts.constant(operand(call, 1).fact);
  const bool drops = pattern && operand_count(call) == 2 && !call.given.is_on_class;
  const flow::Chars keeps =
      drops ? call.world.regex('\x02' + std::string(*pattern) + '\x02').after_removal
            : flow::chars::kAll;
  const Value piece = call.values.filtered({operand(call, 0).node, kUnknown}, {keeps});
  return as_reference(call.world, call.values.store(clean(), {}, piece));
}

// text, search, replacement
Value replace(CallContext& call) {
  return run_common(call, "replace", {operand(call, 1), operand(call, 2), operand(call, 0)});
}

// text, searches, replacements
Value replace_each(CallContext& call) {
  return run_common(call, "replace",
                    {as_elements(call.world, operand(call, 1)),
                     as_elements(call.world, operand(call, 2)), operand(call, 0)});
}

// text, pattern, replacement
Value replace_matches(CallContext& call) {
  const Value pattern = operand(call, 1);
  // Most patterns here are plain text, of which more can be said.
  std::string plain;
  const std::string_view written = call.facts.constant(pattern.fact).value_or("(");
  for (std::size_t at = 0; at < written.size() && plain != "("; ++at) {
    const bool is_escape = written[at] == '\\' && at + 1 < written.size() &&
                           !absl::ascii_isalnum(static_cast<unsigned char>(written[at + 1]));
    const bool is_special =
        std::string_view("\\.[]{}()*+?^$|").find(written[at]) != std::string_view::npos;
    plain = is_escape || !is_special ? plain + written[is_escape ? ++at : at] : "(";
  }
  const std::string_view replacement = call.facts.constant(operand(call, 2).fact).value_or("");
  if (plain == "(" || replacement.find('$') != std::string_view::npos)
    return run_common(call, "regex-replace", {pattern, operand(call, 2), operand(call, 0)});
  // In a replacement a backslash escapes the next character.
  std::string unescaped;
  for (std::size_t at = 0; at < replacement.size(); ++at)
    unescaped += replacement[replacement[at] == '\\' && at + 1 < replacement.size() ? ++at : at];
  return run_common(
      call, "replace",
      {call.world.text(plain), replacement.empty() ? operand(call, 2) : call.world.text(unescaped),
       operand(call, 0)});
}

// [locale,] format, value...
Value format(CallContext& call) { return format_operands(call, 0); }

// format, value...: with {0} and {1}
Value format_message(CallContext& call) {
  const Value pattern = operand(call, 0);
  const auto given = listed_operands(call, 1);
  const std::optional<std::string_view> text = likely_text(call.facts, pattern.fact);
  absl::InlinedVector<Value, 8> parts;
  if (!text || !given) {
    parts.push_back(pattern);
    for (int index = 1; index < operand_count(call); ++index)
      parts.push_back(text_of(call, operand(call, index)));
    return call.values.concatenated(parts);
  }
  std::string literal;
  bool is_quoted = false;
  for (std::string_view rest = *text; !rest.empty(); rest.remove_prefix(1)) {
    const std::size_t close = rest.find('}');
    if (rest.starts_with("''")) {
      literal += '\'';
      rest.remove_prefix(1);
    } else if (rest[0] == '\'') {
      is_quoted = !is_quoted;
    } else if (rest[0] != '{' || is_quoted || close == std::string_view::npos) {
      literal += rest[0];
    } else {
      std::size_t index = given->size();
      std::from_chars(rest.data() + 1, rest.data() + close, index);
      parts.push_back(call.world.text(std::exchange(literal, {})));
      if (index < given->size()) parts.push_back(text_of(call, (*given)[index]));
      rest.remove_prefix(close);
    }
  }
  parts.push_back(call.world.text(literal));
  const Value joined = call.values.concatenated(parts);
  return {call.values.either(joined.node, pattern.node), joined.fact};
}

// glue, piece...; or with `pieces: first`, pieces, glue
Value join(CallContext& call) {
  const bool is_reversed = call.option("pieces") == "first";
  const Value glue = operand(call, is_reversed ? 1 : 0);
  const auto listed = is_reversed ? std::nullopt : listed_operands(call, 1);
  absl::InlinedVector<Value, 8> parts;
  if (!listed) {
    const Value element =
        text_of(call, some_element(call.world, operand(call, is_reversed ? 0 : 1)));
    parts = {{element.node, kUnknown}, glue, {element.node, kUnknown}};
  }
  for (const Value each : listed.value_or(absl::InlinedVector<Value, 8>())) {
    if (!parts.empty()) parts.push_back(glue);
    parts.push_back(text_of(call, each));
  }
  return parts.empty() ? call.world.text("") : call.values.concatenated(parts);
}

}  // namespace

Value format_operands(CallContext& call, int first) {
  // A Locale is no text, and a format that is no constant has few arguments that are.
  const Value leading = operand(call, first);
  const bool has_locale =
      leading.node == kClean && call.facts[leading.fact].kind < Fact::Kind::Text &&
      (call.facts.outline_of(operand(call, first + 1).fact).find('%') != std::string_view::npos ||
       leading.fact == kSomeNumber);
  first += has_locale ? 1 : 0;
  absl::InlinedVector<Value, 8> arguments{operand(call, first)};
  const auto listed = listed_operands(call, first + 1);
  if (!listed) return run_common(call, "format-array", {arguments[0], operand(call, first + 1)});
  for (const Value each : *listed) arguments.push_back(text_of(call, each));
  return run_common(call, "format", arguments);
}

std::vector<Behaviour> string_behaviours() {
  return {
      {"same-text", same_text},
      {"or-else", or_else},
      {"concatenate", concatenate},
      {"character-at", character_at},
      {"substring", substring},
      {"split", split},
      {"replace", replace},
      {"replace-each", replace_each},
      {"replace-matches", replace_matches, Behaviour::kDefends},
      {"format", format},
      {"format-message", format_message},
      {"join", join},
  };
}

}  // namespace cocoa::java::dialect
