// Library functions that replace parts of a text, and so may take characters out of it.
#include <absl/strings/str_replace.h>

#include <algorithm>

#include "dcfg/models/behaviours.h"

namespace cocoa::dcfg {
namespace {

namespace chars = flow::chars;

/// What a series of replacements does to the characters of a text.
struct Replacements {
  bool is_in_order = true;  ///< Each works on the result of the one before.
  flow::Filter filter;
  std::string removed;
  flow::Chars slashed = 0;  ///< The quotes that got a backslash.
  bool escapes_backslash = false;
  bool is_blacklist = false;  ///< It takes out something that looks like syntax.

  void add(std::string_view search, std::string_view replacement);
  [[nodiscard]] Value applied(Values& values, Value subject) const;
};

void Replacements::add(std::string_view search, std::string_view replacement) {
  is_blacklist = is_blacklist || (replacement.empty() &&
                                  search.find_first_of("<>'\"`;|&$(.") != std::string_view::npos);
  const bool brings_markup = replacement.find_first_of("<>'\"") != std::string_view::npos;
  if (search.size() > 1 && brings_markup && replacement.size() == 1) {
    if (search[0] == '&') filter.decoding = flow::Decoding::Entities;
    if (search[0] == '%') filter.decoding = flow::Decoding::Percent;
    if (search.size() == 2 && search[1] == replacement[0])
      filter.decoding = flow::Decoding::Slashes;
  }
  if (replacement == "<" && filter.decoding == flow::Decoding::None &&
      search.find('<') == std::string_view::npos)
    filter.decoding = flow::Decoding::Opaque;
  if (search == ".." && replacement.find('.') == std::string_view::npos)
    filter.keeps &= ~chars::kClimb;
  if (search.size() != 1) return;
  const bool is_escape =
      replacement.size() == 2 && (replacement[0] == '\\' || replacement[0] == search[0]);
  if (search == "\\") {
    // Done after the quotes, this spoils their escapes.
    if (is_in_order) filter.keeps |= std::exchange(slashed, 0);
    escapes_backslash = is_escape || replacement.find('\\') == std::string_view::npos;
    if (escapes_backslash) filter.keeps &= ~chars::kLoneBackslash;
  }
  if (replacement.find(search[0]) == std::string_view::npos) {
    removed += search[0];
  } else if (is_escape && replacement == "``") {
    filter.keeps &= ~chars::kBacktick;
  } else if (is_escape && (search == "'" || search == "\"")) {
    const flow::Chars quote = search == "'" ? chars::kUnescapedSingle : chars::kUnescapedDouble;
    filter.keeps &= ~quote;
    if (replacement[0] == '\\') {
      slashed |= quote;
    } else {
      // Doubling is for the databases in which a backslash means nothing.
      filter.keeps &= ~chars::kLoneBackslash;
    }
  }
}

// A backslash of the input that stands before a quote takes the escape that the quote was given.
Value Replacements::applied(Values& values, Value subject) const {
  const flow::Chars keeps = filter.keeps & flow::without_bytes(removed);
  // A blacklist that stops nothing is drawn all the same, so that a trace can show it.
  if (is_blacklist && flow::Filter{keeps, filter.decoding} == flow::Filter())
    return {values.derive(subject.node, flow::Action(flow::Filter())), kUnknown};
  const flow::Chars freed = escapes_backslash ? 0 : slashed & flow::without_bytes(removed);
  return {values.either(values.filtered(subject, {keeps, filter.decoding}).node,
                        values.filtered(subject, {freed, flow::Decoding::Backslash}).node),
          kUnknown};
}

/// Characters that a program adds to a class are taken to be harmless. Elsewhere, a computed
/// part could be any pattern.
bool has_holes_only_in_classes(std::string_view pattern) {
  bool in_class = false;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    if (pattern[at] == '\\') {
      ++at;
    } else if (pattern[at] == '[' || pattern[at] == ']') {
      in_class = pattern[at] == '[';
    } else if (pattern[at] == kHole && !in_class) {
      return false;
    }
  }
  return true;
}

/// A computed count, as in "[a-z]{1,$most}", stands for several.
std::string with_counts_filled(std::string pattern) {
  constexpr std::string_view kInCount = "0123456789,\x01";
  static_assert(kInCount.back() == kHole);
  for (auto open = pattern.find('{'); open != std::string::npos;
       open = pattern.find('{', open + 1)) {
    const std::size_t close = pattern.find_first_not_of(kInCount, open + 1);
    if (close != std::string::npos && pattern[close] == '}' && pattern.find(kHole, open) < close)
      pattern.replace(open + 1, close - open - 1, "2,");
  }
  return pattern;
}

/// Whether a delimited pattern matches every run of two or more dots, whole.
bool takes_runs_of_dots(std::string_view pattern) {
  if (pattern.size() < 2) return false;
  const std::string_view body = pattern.substr(1, pattern.rfind(pattern[0]) - 1);
  return body == R"(\.+)" || body == R"(\.\.*)" || body == R"(\.\.+)" || body == R"(\.{2,})";
}

// Programs spell the names of files and classes in this way, as in "users.edit" for "users/edit".
FactId replaced_name(CallContext& call, FactId subject,
                     std::span<const std::pair<std::string_view, FactId>> pairs) {
  Facts& facts = call.facts;
  std::string name(facts.constant(subject).value_or(""));
  for (const auto& [from, to] : pairs) {
    const std::optional<std::string_view> with = facts.constant(to);
    if (!with || name.size() * (with->size() + 1) > kMaxReplacedBytes) return kUnknown;
    // Where one replacement feeds another, the functions differ in what they make of it.
    const auto is_searched = [&](const auto& pair) {
      return with->find(pair.first) != std::string_view::npos;
    };
    if (std::any_of(pairs.begin(), pairs.end(), is_searched)) return kUnknown;
    name = absl::StrReplaceAll(name, {{std::string(from), std::string(*with)}});
  }
  return name.empty() ? kUnknown : facts.softened(facts.text(call.world.symbols.intern(name)));
}

Value replace(CallContext& call, Value search, Value replacement, Value subject, bool is_in_order) {
  Facts& facts = call.facts;
  Values& values = call.values;
  const bool has_list = facts.is(replacement.fact, Fact::Kind::Array);
  Members searches = facts.members(search.fact);
  if (!facts.is(search.fact, Fact::Kind::Array)) searches = {{0, search.fact}};
  const Value inserted = facts.constant(search.fact)
                             ? replacement
                             : values.either(replacement, values.any_element(replacement));

  Replacements done{is_in_order};
  Value result = clean();
  const std::string_view whole = facts.constant(subject.fact).value_or("");
  bool placed = false;
  flow::ByteSet searched;
  bool all_known = facts.constant(search.fact) || facts[search.fact].subject == searches.size();
  std::vector<std::pair<std::string_view, FactId>> pairs;
  for (const Member& each : searches) {
    const auto from = facts.constant(each.fact);
    all_known = all_known && from;
    if (!from) continue;
    for (const char byte : *from) searched.set(static_cast<unsigned char>(byte));
    const Value with = has_list ? values.load(replacement, each.field) : replacement;
    pairs.emplace_back(*from, with.fact);
    // A setting is taken not to bring back what it replaces.
    if (with != Value() && !values.is_from_outside(with))
      done.add(*from, facts.outline_of(with.fact));
    // A placeholder in a constant template says where its value lands.
    for (auto at = whole.find(*from);
         !from->empty() && with.node != kClean && at != std::string_view::npos;
         at = whole.find(*from, at + 1)) {
      result.node = values.either(
          result.node, values.spliced(with, flow::TextEffect::of(whole.substr(0, at))).node);
      placed = true;
    }
  }
  if (!placed || !all_known) {
    result.node =
        values.either(result.node, values.spliced(inserted, flow::TextEffect::unknown()).node);
  }
  FactId fact = all_known && !placed ? replaced_name(call, subject.fact, pairs) : kUnknown;
  if (fact == kUnknown && done.filter == flow::Filter() && done.removed.empty())
    fact = facts.blurred(subject.fact);
  return {
      values.either(result.node, done.applied(values, subject).node), fact,
      all_known && subject.node != kClean
          ? values.bind(0, Derivation::Remainder, subject.identity, flow::spelled_with(searched))
          : 0};
}

// search, replacement, subject
Value replace_plain(CallContext& call) {
  return replace(call, call.argument(0), call.argument(1), call.argument(2), true);
}

// subject, from, to; or subject, pairs
Value translate(CallContext& call) {
  Facts& facts = call.facts;
  Values& values = call.values;
  absl::InlinedVector<Value, 8> from;
  absl::InlinedVector<Value, 8> to;
  const auto constant = [&](std::string_view piece) { return call.world.text(piece); };
  if (call.argument(2) == Value()) {
    for (const Member& pair : facts.members(call.argument(1).fact)) {
      if (!is_named(pair.field)) continue;
      from.push_back(clean(facts.text(name_of(pair.field))));
      to.push_back(values.load(call.argument(1), pair.field));
    }
    if (!facts.is_record(call.argument(1).fact)) {
      from.push_back(clean());
      to.push_back(values.any_element(call.argument(1)));
    }
  } else if (call.text(1)) {
    const std::string_view targets = facts.outline_of(call.argument(2).fact);
    for (std::size_t i = 0; i < std::min(call.text(1)->size(), targets.size()); ++i) {
      from.push_back(constant(call.text(1)->substr(i, 1)));
      to.push_back(constant(targets.substr(i, 1)));
    }
  }
  return replace(call, values.list(from), values.list(to), call.argument(0), false);
}

// pattern, replacement, subject
Value regex_replace(CallContext& call) {
  Facts& facts = call.facts;
  Values& values = call.values;
  flow::Filter filter;
  const Value replacement = call.argument(1);
  const bool copies_matches =
      call.text(1) && call.text(1)->find_first_of("$\\") != std::string_view::npos;
  const bool is_limited = call.integer(3).value_or(-1) >= 0;
  if (const rules::RegexFacts* pattern = regex(call);
      pattern != nullptr && !copies_matches && !is_limited) {
    filter.keeps = pattern->after_removal;
    if (takes_runs_of_dots(call.text(0).value_or("")) && call.text(1) &&
        call.text(1)->find("..") == std::string_view::npos)
      filter.keeps &= ~chars::kClimb;
  } else if (facts.is(call.argument(0).fact, Fact::Kind::Array)) {
    for (const Member& each : facts.members(call.argument(0).fact)) {
      const auto one = facts.constant(each.fact);
      const auto with =
          call.text(1) ? call.text(1) : facts.constant(facts.member(replacement.fact, each.field));
      if (one && with && with->find_first_of("$\\") == std::string_view::npos)
        filter.keeps &= call.world.regex(*one).after_removal;
    }
  }
  const Value kept = values.filtered(call.argument(2), filter);
  return {values.either(kept.node, values.spliced(replacement, flow::TextEffect::unknown()).node),
          facts.blurred(kept.fact)};
}

}  // namespace

const rules::RegexFacts* regex(CallContext& call) {
  const std::string pattern =
      with_counts_filled(std::string(call.facts.outline_of(call.argument(0).fact)));
  if (!call.text(0) &&
      (call.values.is_from_outside(call.argument(0)) || !has_holes_only_in_classes(pattern)))
    return nullptr;
  return &call.world.regex(call.model.undelimited ? "\x02" + pattern + "\x02" : pattern);
}

std::vector<Behaviour> replace_behaviours() {
  return {
      {"replace", replace_plain},
      {"translate", translate},
      {"regex-replace", regex_replace, Behaviour::kDefends},
  };
}

}  // namespace cocoa::dcfg
