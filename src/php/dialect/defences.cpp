// Library functions whose effect on characters depends on their constant arguments.
#include "php/dialect/libraries.h"

namespace cocoa::php::dialect {
namespace {

namespace chars = flow::chars;

// text, ENT_ flags. The option `quotes: double` is for the versions whose default is ENT_COMPAT.
Value escape_html(CallContext& call) {
  constexpr std::int64_t kSingle = 1;
  constexpr std::int64_t kDouble = 2;
  const std::int64_t usual = call.option("quotes") == "double" ? kDouble : kSingle | kDouble;
  const FactId given = call.argument(1).fact;
  // Programs pass null to skip the flags, and it becomes 0.
  const std::int64_t flags = given == kNull || given == kFalse ? 0
                             : given == kUnset                 ? usual
                                               : call.integer(1).value_or(kSingle | kDouble);
  std::string removed = "<>";
  if ((flags & kSingle) != 0) removed += '\'';
  if ((flags & kDouble) != 0) removed += '"';
  return call.values.filtered(call.calls.as_text(call.argument(0)), {flow::without_bytes(removed)});
}

// value, JSON_ flags
Value encode_json(CallContext& call) {
  Values& values = call.values;
  constexpr std::array<std::string_view, 4> kHexFlags{"<>", "&", "'", "\""};
  constexpr std::int64_t kUnescapedSlashes = 64;
  const std::int64_t flags = call.integer(1).value_or(0);
  std::string removed = "\n\r";
  for (std::size_t bit = 0; bit < kHexFlags.size(); ++bit) {
    if ((flags & (std::int64_t{1} << bit)) != 0) removed += kHexFlags.at(bit);
  }
  // Inside a JSON string, the punctuation of code is only text.
  flow::Chars keeps =
      flow::without_bytes(removed) & ~(chars::kUnescapedDouble | chars::kLoneBackslash |
                                       chars::kParenthesis | chars::kSeparator | chars::kOperator);
  if ((flags & kUnescapedSlashes) == 0) keeps &= ~chars::kEndTag;
  const Value quote = clean(call.facts.text(call.world.symbols.borrow("\"")));
  const Value data =
      call.calls.call_own(call.argument(0), "jsonserialize").value_or(call.argument(0));
  values.at = call.given.place.position;
  return values.concatenated(
      std::array{quote, values.filtered(values.flattened(data), {keeps}), quote});
}

// text, the characters that get a backslash, with ranges such as "a..z"
Value escape_listed(CallContext& call) {
  const std::string_view listed = call.text(1).value_or("");
  const auto lists = [listed](char byte) {
    for (std::size_t at = 0; at < listed.size(); ++at) {
      const bool is_range = at + 3 < listed.size() && listed.substr(at + 1, 2) == "..";
      const auto least = static_cast<unsigned char>(listed[at]);
      const auto most = static_cast<unsigned char>(listed[is_range ? at + 3 : at]);
      if (least <= byte && byte <= most) return true;
    }
    return false;
  };
  const flow::Chars quotes =
      (lists('\'') ? chars::kUnescapedSingle : 0) | (lists('"') ? chars::kUnescapedDouble : 0);
  const flow::Chars gone = quotes | (lists('/') ? chars::kEndTag : 0) |
                           (lists('\\') ? chars::kLoneBackslash : 0) |
                           (lists('\n') && lists('\r') ? chars::kNewline : 0);
  Values& values = call.values;
  const Value text = call.calls.as_text(call.argument(0));
  // Unless backslashes are listed too, one of the input takes the escape from the quote after it.
  const Value freed = values.filtered(text, {lists('\\') ? 0 : quotes, flow::Decoding::Backslash});
  return {values.either(values.filtered(text, {chars::kAll & ~gone}).node, freed.node), kUnknown};
}

Value filter_value(CallContext& call, Value value, Value filter, Value options) {
  Facts& facts = call.facts;
  Values& values = call.values;
  const auto part = [&](Value array, std::string_view name) {
    return values.load(array, call.world.field(name));
  };
  if (facts.is_record(filter.fact)) {
    // Each key has a filter of its own, alone or with options.
    Value result = clean(kEmptyArray);
    for (const Member& member : facts.members(filter.fact)) {
      const Value rule = values.load(filter, member.field);
      Value chosen = facts.is_record(rule.fact) ? part(rule, "filter") : rule;
      if (facts.is_record(chosen.fact)) chosen = clean();  // Definitions do not nest.
      result =
          values.store(result, {member.field},
                       filter_value(call, values.load(value, member.field), chosen, rule), true);
    }
    return result;
  }
  const auto& filters = call.world.program.knowledge.value_filters;
  constexpr std::int64_t kCallback = 1024;
  if (facts.integer(filter.fact) == kCallback) {
    Call inner{call.given.place};
    inner.add({value.node, kUnknown});
    const Value result = call.calls.call_value(part(options, "options"), inner);
    values.at = call.given.place.position;
    return {result.node, kUnknown};
  }
  const auto found = filters.find(facts.integer(filter.fact).value_or(-1));
  if (found == filters.end()) return {value.node, kUnknown};
  const Value settings = part(options, "options");
  flow::Chars keeps = found->second.keeps;
  const std::int64_t flags =
      facts.integer(options.fact).value_or(facts.integer(part(options, "flags").fact).value_or(0));
  for (const auto& [flag, instead] : found->second.by_flag) {
    if ((flags & flag) != 0) keeps = instead;
  }
  if (const auto pattern = facts.constant(part(settings, "regexp").fact))
    keeps &= call.world.regex(*pattern).if_matched;
  Value result = values.filtered(value, {keeps});
  result.node = values.either(result.node, part(settings, "default").node);
  if (found->second.validates) result.test = call.guard(value, keeps).test;
  return result;
}

// value, FILTER_ constant, options
Value filter_argument(CallContext& call) {
  return filter_value(call, call.argument(0), call.argument(1), call.argument(2));
}

// INPUT_ constant, key, FILTER_ constant, options
Value filter_input(CallContext& call) {
  const auto& variables = call.world.program.knowledge.input_variables;
  const auto variable = variables.find(call.integer(1 - call.model.first).value_or(0));
  if (variable == variables.end()) return clean();
  const Key key = call.model.first == 0 ? Key{Variable::kWhole} : call.values.key(call.argument(1));
  return filter_value(call,
                      call.frame.guarded(call.world.shared.read_ambient(
                          call.world.symbols.borrow(variable->second), key)),
                      call.argument(2), call.argument(3));
}

// key, default, FILTER_ constant, options: filters what the option `channel` supplies
Value filter_channel(CallContext& call) {
  return filter_value(call, from_channel(call, call.option("channel")), call.argument(2),
                      call.argument(3));
}

// text, format, &value...
Value scan(CallContext& call) {
  Values& values = call.values;
  const Value piece = values.spliced(call.argument(0), {});
  const std::string_view format = call.text(1).value_or("");
  if (format.empty() || format.find_first_of("*$[") != std::string_view::npos) {
    for (int index = call.model.first + 2;
         static_cast<std::size_t>(index) <= call.given.arguments.size(); ++index)
      call.written.emplace_back(index, piece);
    return values.store(clean(), {}, piece);
  }
  absl::InlinedVector<Value, 4> pieces;
  for (auto at = format.find('%'); at != std::string_view::npos; at = format.find('%', at + 1)) {
    at = format.find_first_not_of("0123456789hlL", at + 1);
    if (at == std::string_view::npos) break;
    if (format[at] == '%') continue;
    pieces.push_back(format[at] == 's' || format[at] == 'c' ? piece : clean(kSomeNumber));
    call.written.emplace_back(call.model.first + 1 + static_cast<int>(pieces.size()),
                              pieces.back());
  }
  const Value all = values.list(pieces);
  return {all.node, call.facts.blurred(all.fact)};
}

// format, text: an object only if the text is a date, unless the format lets anything stand in it
Value parse_date(CallContext& call) {
  if (!call.text(0) || call.text(0)->find_first_of("*?+") != std::string_view::npos) return {};
  return {kClean, kUnknown, 0, call.guard(call.argument(1), 0).test};
}

// URL, component: a guard on its host or scheme bears on the URL.
// The parts themselves come from the model's flows.
Value url_parts(CallContext& call) {
  Values& values = call.values;
  const Identity url = call.argument(0).identity;
  const std::string_view wanted =
      call.world.symbols[call.spelling({rules::Port::Kind::Argument, 2})];
  const Value parts = values.identified(clean());
  for (const auto& [constant, key, decides] :
       {std::tuple("PHP_URL_HOST", "host", flow::chars::kScheme | flow::chars::kRoot),
        std::tuple("PHP_URL_SCHEME", "scheme", flow::chars::kScheme)}) {
    if (wanted == constant) values.bind(parts.identity, Derivation::Part, url, decides);
    if (wanted != "-") continue;
    const Field field = call.world.field(key);
    values.bind(values.below(parts.identity, {field}), Derivation::Part, url, decides);
  }
  return parts;
}

}  // namespace

std::vector<Behaviour> defence_behaviours() {
  return {
      {"escape-html", escape_html, Behaviour::kDefends},
      {"encode-json", encode_json},
      {"filter-value", filter_argument, Behaviour::kDefends | Behaviour::kTakesOptions},
      {"filter-input", filter_input},
      {"filter-channel", filter_channel},
      {"escape-listed", escape_listed, Behaviour::kDefends},
      {"parse-date", parse_date},
      {"scan", scan},
      {"url-parts", url_parts},
  };
}

}  // namespace cocoa::php::dialect
