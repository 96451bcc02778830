// Library functions whose effect on characters depends on their constant arguments.
#include "php/dialect/behaviours.h"

namespace cocoa::php::dialect {
namespace {

namespace chars = flow::chars;

// text, ENT_ flags
Value escape_html(CallContext& call) {
  // The bits of ENT_QUOTES, which has been the default since PHP 8.1.
  constexpr std::int64_t kSingle = 1;
  constexpr std::int64_t kDouble = 2;
  const std::int64_t flags = call.integer(1).value_or(kSingle | kDouble);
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
      flow::without_bytes(removed) &
      ~(chars::kUnescapedDouble | chars::kParenthesis | chars::kSeparator | chars::kOperator);
  if ((flags & kUnescapedSlashes) == 0) keeps &= ~chars::kEndTag;
  const Value quote = clean(call.facts.text(call.world.symbols.borrow("\"")));
  const Value data =
      call.calls.call_own(call.argument(0), "jsonserialize").value_or(call.argument(0));
  values.at = call.given.place.position;
  return values.concatenated(
      std::array{quote, values.filtered(values.flattened(data), {keeps}), quote});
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
  const auto found = filters.find(facts.integer(filter.fact).value_or(-1));
  if (found == filters.end()) return {value.node, kUnknown};
  const Value settings = part(options, "options");
  flow::Chars keeps = found->second.keeps;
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
      {"filter-value", filter_argument, Behaviour::kDefends},
      {"filter-input", filter_input},
      {"scan", scan},
      {"url-parts", url_parts},
  };
}

}  // namespace cocoa::php::dialect
