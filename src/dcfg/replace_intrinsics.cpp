// Library functions that replace parts of a text, and so may take characters out of it.
#include <absl/strings/str_replace.h>

#include <algorithm>

#include "dcfg/library_call.h"

namespace cocoa::dcfg {
namespace {

namespace chars = flow::chars;

constexpr std::size_t kMaxReplacedBytes = 2048;

/// Adds what replacing `search` by `replacement` does to `filter`.
void add_replacement(flow::Filter& filter, std::string& removed, std::string_view search,
                     std::string_view replacement) {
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
  if (replacement.find(search[0]) == std::string_view::npos) {
    removed += search[0];
  } else if (replacement.size() == 2 && (replacement[0] == '\\' || replacement[0] == search[0])) {
    if (search[0] == '\'') filter.keeps &= ~chars::kUnescapedSingle;
    if (replacement == "``") filter.keeps &= ~chars::kBacktick;
    if (search[0] == '"') filter.keeps &= ~chars::kUnescapedDouble;
  }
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

/// Whether a delimited pattern matches every run of two or more dots, whole.
bool takes_runs_of_dots(std::string_view pattern) {
  if (pattern.size() < 2) return false;
  const std::string_view body = pattern.substr(1, pattern.rfind(pattern[0]) - 1);
  return body == R"(\.+)" || body == R"(\.\.*)" || body == R"(\.\.+)" || body == R"(\.{2,})";
}

}  // namespace

// Programs spell the names of files and classes in this way, as in "users.edit" for "users/edit".
FactId LibraryCall::replaced_name(FactId subject,
                                  std::span<const std::pair<std::string_view, FactId>> pairs) {
  std::string name(facts_.constant(subject).value_or(""));
  for (const auto& [from, to] : pairs) {
    const std::optional<std::string_view> with = facts_.constant(to);
    if (!with || name.size() * (with->size() + 1) > kMaxReplacedBytes) return kUnknown;
    // Where one replacement feeds another, the functions differ in what they make of it.
    const auto is_searched = [&](const auto& pair) {
      return with->find(pair.first) != std::string_view::npos;
    };
    if (std::any_of(pairs.begin(), pairs.end(), is_searched)) return kUnknown;
    name = absl::StrReplaceAll(name, {{std::string(from), std::string(*with)}});
  }
  return name.empty() ? kUnknown : facts_.softened(facts_.text(world_.symbols.intern(name)));
}

Value LibraryCall::replace(Value search, Value replacement, Value subject) {
  const bool has_list = facts_.is(replacement.fact, Fact::Kind::Array);
  Members searches = facts_.members(search.fact);
  if (!facts_.is(search.fact, Fact::Kind::Array)) searches = {{0, search.fact}};
  const Value inserted = facts_.constant(search.fact)
                             ? replacement
                             : values_.either(replacement, values_.any_element(replacement));

  flow::Filter filter;
  std::string removed;
  Value result = clean();
  const std::string_view whole = facts_.constant(subject.fact).value_or("");
  bool placed = false;
  flow::ByteSet searched;
  bool all_known = facts_.constant(search.fact) || facts_[search.fact].subject == searches.size();
  std::vector<std::pair<std::string_view, FactId>> pairs;
  for (const Member& each : searches) {
    const auto from = facts_.constant(each.fact);
    all_known = all_known && from;
    if (!from) continue;
    for (const char byte : *from) searched.set(static_cast<unsigned char>(byte));
    const Value with = has_list ? values_.load(replacement, each.field) : replacement;
    pairs.emplace_back(*from, with.fact);
    // A setting is taken not to bring back what it replaces.
    if (with != Value() && !values_.is_from_outside(with))
      add_replacement(filter, removed, *from, facts_.outline_of(with.fact));
    // A placeholder in a constant template says where its value lands.
    for (auto at = whole.find(*from);
         !from->empty() && with.node != kClean && at != std::string_view::npos;
         at = whole.find(*from, at + 1)) {
      result.node = values_.either(
          result.node, values_.spliced(with, flow::TextEffect::of(whole.substr(0, at))).node);
      placed = true;
    }
  }
  filter.keeps &= flow::without_bytes(removed);
  if (!placed || !all_known) {
    result.node =
        values_.either(result.node, values_.spliced(inserted, flow::TextEffect::unknown()).node);
  }
  FactId fact = all_known && !placed ? replaced_name(subject.fact, pairs) : kUnknown;
  if (fact == kUnknown && filter == flow::Filter()) fact = facts_.blurred(subject.fact);
  return {values_.either(result.node, values_.filtered(subject, filter).node), fact,
          all_known && subject.node != kClean
              ? values_.bind(0, Bond::Remainder, subject.identity, flow::spelled_with(searched))
              : 0};
}

Value LibraryCall::translate() {
  absl::InlinedVector<Value, 8> from;
  absl::InlinedVector<Value, 8> to;
  const auto constant = [&](std::string_view piece) {
    return clean(facts_.text(world_.symbols.intern(piece)));
  };
  if (argument(2) == Value()) {
    for (const Member& pair : facts_.members(argument(1).fact)) {
      if (!is_named(pair.field)) continue;
      from.push_back(clean(facts_.text(name_of(pair.field))));
      to.push_back(values_.load(argument(1), pair.field));
    }
    if (!facts_.is_record(argument(1).fact)) {
      from.push_back(clean());
      to.push_back(values_.any_element(argument(1)));
    }
  } else if (text(1)) {
    const std::string_view targets = facts_.outline_of(argument(2).fact);
    for (std::size_t i = 0; i < std::min(text(1)->size(), targets.size()); ++i) {
      from.push_back(constant(text(1)->substr(i, 1)));
      to.push_back(constant(targets.substr(i, 1)));
    }
  }
  return replace(values_.list(from), values_.list(to), argument(0));
}

const rules::RegexFacts* LibraryCall::regex() {
  const std::string pattern(facts_.outline_of(argument(0).fact));
  if (!text(0) && (values_.is_from_outside(argument(0)) || !has_holes_only_in_classes(pattern)))
    return nullptr;
  return &world_.regex(model_.undelimited ? "\x02" + pattern + "\x02" : pattern);
}

Value LibraryCall::regex_replace() {
  flow::Filter filter;
  const Value replacement = argument(1);
  const bool copies_matches = text(1) && text(1)->find_first_of("$\\") != std::string_view::npos;
  const bool is_limited = integer(3).value_or(-1) >= 0;
  if (const rules::RegexFacts* pattern = regex();
      pattern != nullptr && !copies_matches && !is_limited) {
    filter.keeps = pattern->after_removal;
    if (takes_runs_of_dots(text(0).value_or("")) && text(1) &&
        text(1)->find("..") == std::string_view::npos)
      filter.keeps &= ~chars::kClimb;
  } else if (facts_.is(argument(0).fact, Fact::Kind::Array)) {
    for (const Member& each : facts_.members(argument(0).fact)) {
      const auto one = facts_.constant(each.fact);
      const auto with =
          text(1) ? text(1) : facts_.constant(facts_.member(replacement.fact, each.field));
      if (one && with && with->find_first_of("$\\") == std::string_view::npos)
        filter.keeps &= world_.regex(*one).after_removal;
    }
  }
  const Value kept = values_.filtered(argument(2), filter);
  return {values_.either(kept.node, values_.spliced(replacement, flow::TextEffect::unknown()).node),
          facts_.blurred(kept.fact)};
}

}  // namespace cocoa::dcfg
