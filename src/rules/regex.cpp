#include "rules/regex.h"

#include <algorithm>

#include "rules/pattern.h"

namespace cocoa::rules {
namespace {

namespace chars = flow::chars;
using flow::ByteSet;
using flow::Chars;

/// What all the matches of a pattern have in common, after Glushkov's construction.
struct Outline {
  ByteSet bytes;
  bool may_be_empty = true;
  bool dot_first = false;
  bool dot_last = false;
  bool two_dots = false;
  bool from_start = false;
  bool to_end = false;

  void append(const Outline& next) {
    from_start |= bytes.none() && next.from_start;
    to_end = next.to_end || (to_end && next.bytes.none());
    two_dots |= next.two_dots || (dot_last && next.dot_first);
    dot_first |= may_be_empty && next.dot_first;
    dot_last = next.dot_last || (next.may_be_empty && dot_last);
    may_be_empty &= next.may_be_empty;
    bytes |= next.bytes;
  }

  void allow(const Outline& other) {
    bytes |= other.bytes;
    may_be_empty |= other.may_be_empty;
    dot_first |= other.dot_first;
    dot_last |= other.dot_last;
    two_dots |= other.two_dots;
    from_start &= other.from_start;
    to_end &= other.to_end;
  }

  [[nodiscard]] Chars classes() const {
    return flow::spelled_with(bytes) & ~(two_dots ? 0 : chars::kClimb);
  }
};

/// Also adds the groups to `facts`.
Outline outline_of(const Pattern& pattern, RegexFacts& facts) {
  Outline outline;
  switch (pattern.kind) {
    case Pattern::Kind::Bytes:
      return {pattern.bytes, false, pattern.bytes['.'], pattern.bytes['.']};
    case Pattern::Kind::Start: outline.from_start = true; break;
    case Pattern::Kind::End: outline.to_end = true; break;
    case Pattern::Kind::Sequence:
      for (const Pattern& part : pattern.parts) outline.append(outline_of(part, facts));
      break;
    case Pattern::Kind::Choice:
      outline.may_be_empty = false;
      outline.from_start = outline.to_end = true;
      for (const Pattern& part : pattern.parts) outline.allow(outline_of(part, facts));
      break;
    case Pattern::Kind::Repeat:
      outline = outline_of(pattern.parts.front(), facts);
      if (pattern.most > 1) outline.append(Outline(outline));
      if (pattern.least == 0) outline.allow({});
      break;
    case Pattern::Kind::Capture: {
      const std::size_t number = facts.groups.size();
      facts.groups.emplace_back();
      if (!pattern.name.empty()) facts.names.emplace_back(pattern.name, number);
      outline = outline_of(pattern.parts.front(), facts);
      facts.groups[number] = outline.classes();
      break;
    }
    case Pattern::Kind::Unless:
    case Pattern::Kind::Assertion:
      for (const Pattern& part : pattern.parts) outline_of(part, facts);
      break;
  }
  return outline;
}

/// One way for a match to begin: the bytes allowed at each of its first positions.
struct Opening {
  std::vector<ByteSet> positions;
  ByteSet barred_next;
  bool whole = true;  ///< Nothing unknown follows, so what comes next extends it.
  bool exact = true;  ///< Every text that fits the positions is matched.
};

constexpr std::size_t kMaxOpenings = 64;
constexpr std::size_t kMaxPositions = 100;

std::vector<Opening> extend(const Pattern& pattern, std::vector<Opening> openings);

void cut_short(std::vector<Opening>& openings) {
  for (Opening& opening : openings) opening.whole = opening.exact = false;
}

/// The bytes each of which, wherever it stands, is a match of `pattern`.
ByteSet sufficient_bytes(const Pattern& pattern) {
  switch (pattern.kind) {
    case Pattern::Kind::Bytes: return pattern.bytes;
    case Pattern::Kind::Choice: {
      ByteSet bytes;
      for (const Pattern& part : pattern.parts) bytes |= sufficient_bytes(part);
      return bytes;
    }
    case Pattern::Kind::Sequence:
    case Pattern::Kind::Capture:
    case Pattern::Kind::Repeat:
      if (pattern.parts.size() != 1 || pattern.least > 1 || pattern.most == 0) return {};
      return sufficient_bytes(pattern.parts.front());
    default: return {};
  }
}

/// The bytes that cannot come next where `assertion` holds.
ByteSet barred_by(const Pattern& assertion) {
  if (assertion.kind == Pattern::Kind::End) return ~bytes_in("\n");
  ByteSet bytes;
  if (assertion.kind != Pattern::Kind::Unless) return bytes;
  for (const Opening& opening : extend(assertion.parts.front(), {Opening()})) {
    if (opening.exact && opening.positions.size() == 1) bytes |= opening.positions[0];
  }
  return bytes;
}

std::vector<Opening> extend_by_choice(const Pattern& choice, std::vector<Opening> openings) {
  std::vector<Opening> all;
  for (const Pattern& part : choice.parts) {
    for (Opening& opening : extend(part, openings)) all.push_back(std::move(opening));
    if (all.size() > kMaxOpenings) {
      cut_short(openings);
      return openings;
    }
  }
  return all;
}

std::vector<Opening> extend_by_repeat(const Pattern& repeat, std::vector<Opening> openings) {
  std::vector<Opening> once = extend(repeat.parts.front(), openings);
  if (repeat.most != 1) cut_short(once);
  if (repeat.least > 0) return once;
  if (repeat.most == 0 || once.size() + openings.size() > kMaxOpenings) {
    cut_short(openings);
  } else {
    openings.insert(openings.end(), once.begin(), once.end());
  }
  return openings;
}

std::vector<Opening> extend(const Pattern& pattern, std::vector<Opening> openings) {
  if (std::none_of(openings.begin(), openings.end(), [](const auto& each) { return each.whole; })) {
    return openings;
  }
  switch (pattern.kind) {
    case Pattern::Kind::Choice: return extend_by_choice(pattern, std::move(openings));
    case Pattern::Kind::Repeat: return extend_by_repeat(pattern, std::move(openings));
    case Pattern::Kind::Sequence:
    case Pattern::Kind::Capture:
      for (const Pattern& part : pattern.parts) openings = extend(part, std::move(openings));
      return openings;
    default: break;
  }
  const ByteSet barred = barred_by(pattern);
  for (Opening& opening : openings) {
    if (!opening.whole) continue;
    if (pattern.kind != Pattern::Kind::Bytes) {
      opening.exact = false;
      opening.barred_next |= barred;
    } else if (opening.positions.size() == kMaxPositions) {
      opening.whole = opening.exact = false;
    } else {
      opening.positions.push_back(pattern.bytes & ~opening.barred_next);
      opening.barred_next.reset();
    }
  }
  return openings;
}

/// The first positions, for as long as they offer no choice but that of a letter's case.
std::string fixed_start(const Opening& opening) {
  std::string text;
  for (const ByteSet& bytes : opening.positions) {
    unsigned first = 0;
    while (first < 0xFF && !bytes[first]) ++first;
    const bool both_cases = first >= 'A' && first <= 'Z' && bytes[first | 0x20U];
    if (bytes.count() != (both_cases ? 2U : 1U)) break;
    text += static_cast<char>(first);
  }
  return text;
}

/// Which of a scheme and a host are still the attacker's to choose, in text that begins so.
Chars free_beginnings(const Opening& opening) {
  constexpr Chars kBoth = chars::kScheme | chars::kRoot;
  const std::string text = fixed_start(opening);
  const std::size_t stop = text.find_first_of(":/?#");
  if (stop == text.npos) return kBoth;
  if (text[stop] == ':') {
    const bool closed_host = text.compare(stop, 3, "://") == 0 && text.size() > stop + 3 &&
                             text[stop + 3] != '/' && text.find('/', stop + 3) != text.npos;
    return closed_host ? 0 : chars::kRoot;
  }
  if (stop > 0 || text[0] != '/') return 0;
  const ByteSet second = opening.positions.size() > 1 ? opening.positions[1] : ~opening.barred_next;
  return second['/'] ? chars::kRoot : 0;
}

Chars if_matched(const Outline& outline, const std::vector<Opening>& openings) {
  if (!outline.from_start) return chars::kAll;
  Chars beginnings = 0;
  for (const Opening& opening : openings) beginnings |= free_beginnings(opening);
  const Chars classes = outline.to_end ? outline.classes() : chars::kAll;
  return classes & (beginnings | ~(chars::kScheme | chars::kRoot));
}

/// Whether the pattern matches wherever "../" stands.
bool catches_climbing(const std::vector<Opening>& openings) {
  return std::any_of(openings.begin(), openings.end(), [](const Opening& opening) {
    const std::vector<ByteSet>& at = opening.positions;
    return opening.exact && at.size() >= 2 && at[0]['.'] && at[1]['.'] &&
           (at.size() == 2 || (at.size() == 3 && at[2]['/']));
  });
}

}  // namespace

RegexFacts analyse_regex(std::string_view pattern) {
  const std::optional<Pattern> tree = parse_pattern(pattern);
  if (!tree) return {};
  RegexFacts facts;
  facts.groups.emplace_back();
  const Outline outline = outline_of(*tree, facts);
  const std::vector<Opening> openings = extend(*tree, {Opening()});
  facts.groups[0] = outline.classes();
  facts.if_matched = if_matched(outline, openings);
  // Taking out a sequence can join its neighbours into another, so only single bytes count.
  facts.after_removal = flow::spelled_with(~sufficient_bytes(*tree));
  facts.if_unmatched = facts.after_removal & ~(catches_climbing(openings) ? chars::kClimb : 0);
  return facts;
}

}  // namespace cocoa::rules
