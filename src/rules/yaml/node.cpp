#include "rules/yaml/node.h"

#include <algorithm>
#include <charconv>
#include <numeric>

#include <fmt/core.h>

namespace cocoa::yaml {
namespace {

constexpr std::size_t kLongestShown = 60;

std::string_view name_of(Kind kind) {
  switch (kind) {
    case Kind::Text: return "a single value";
    case Kind::List: return "a list";
    case Kind::Mapping: return "keys with values";
    default: return "nothing";
  }
}

bool separates_words(char byte) {
  return byte == ' ' || byte == ',' || byte == '\n' || byte == '\t' || byte == '\r';
}

std::size_t edit_distance(std::string_view left, std::string_view right) {
  std::vector<std::size_t> row(right.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char byte : left) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i < row.size(); ++i) {
      const std::size_t replaced = diagonal + (byte == right[i - 1] ? 0 : 1);
      diagonal = row[i];
      row[i] = std::min({replaced, row[i] + 1, row[i - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::vector<std::string_view> split_words(std::string_view text) {
  std::vector<std::string_view> words;
  std::size_t start = 0;
  for (std::size_t end = 0; end <= text.size(); ++end) {
    if (end < text.size() && !separates_words(text[end])) continue;
    if (end > start) words.push_back(text.substr(start, end - start));
    start = end + 1;
  }
  return words;
}

std::string no_break_space_hint(std::size_t line) {
  return fmt::format(
      " (line {} has a no-break space, U+00A0, which is no space to YAML: retype it)", line);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& each : lower) {
    if (each >= 'A' && each <= 'Z') each = static_cast<char>(each - 'A' + 'a');
  }
  return lower;
}

std::string quoted(std::string_view text) {
  std::string shown = "'";
  for (; !text.empty(); text.remove_prefix(1)) {
    const auto byte = static_cast<unsigned char>(text[0]);
    const bool continues_character = (byte & 0xC0U) == 0x80U;
    if (shown.size() > kLongestShown && !continues_character) return shown + "...'";
    if (text.starts_with(kNoBreakSpace)) {
      shown += "<no-break space>";
      text.remove_prefix(kNoBreakSpace.size() - 1);
    } else if (byte == '\t') {
      shown += "<tab>";
    } else {
      shown += byte < ' ' || byte == 0x7F ? '?' : text[0];
    }
  }
  return shown + "'";
}

std::string unknown_name(std::string_view what, std::string_view name,
                         std::span<const std::string_view> known) {
  std::string_view closest;
  std::size_t least = std::min<std::size_t>(3, name.size() / 2 + 1);
  std::string all;
  for (const std::string_view each : known) {
    const std::size_t distance =
        edit_distance(lower_case(name.substr(0, kLongestShown)), lower_case(each));
    if (distance < least) {
      least = distance;
      closest = each;
    }
    all.append(all.empty() ? "" : ", ").append(each);
  }
  return closest.empty()
             ? fmt::format("unknown {} {}; expected one of: {}", what, quoted(name), all)
             : fmt::format("unknown {} {}; did you mean '{}'?", what, quoted(name), closest);
}

std::string_view Node::text() const {
  if (kind() != Kind::Text) fail(fmt::format("expected a single value, found {}", name_of(kind())));
  return tree_->text.substr(record_->first, record_->count);
}

std::int64_t Node::integer(std::int64_t least, std::int64_t most) const {
  const std::string_view digits = text();
  const char* const end = digits.data() + digits.size();
  std::int64_t value = 0;
  const auto [stop, error] = std::from_chars(digits.data(), end, value);
  if (error != std::errc() || stop != end || value < least || value > most) {
    fail(fmt::format("expected a number from {} to {}, found {}", least, most, quoted(digits)));
  }
  return value;
}

bool Node::boolean() const {
  const std::string word = lower_case(text());
  for (const std::string_view yes : {"true", "yes", "on"}) {
    if (word == yes) return true;
  }
  for (const std::string_view no : {"false", "no", "off"}) {
    if (word == no) return false;
  }
  fail(fmt::format("expected true or false, found {}", quoted(text())));
}

std::vector<Node> Node::items() const {
  if (kind() == Kind::Nothing) return {};
  if (kind() != Kind::List) return {*this};
  std::vector<Node> nodes;
  nodes.reserve(record_->count);
  for (const Record& child : tree_->records.subspan(record_->first, record_->count)) {
    nodes.push_back(Node(*tree_, child));
  }
  return nodes;
}

std::vector<std::string_view> Node::words() const {
  if (kind() == Kind::Text) return split_words(text());
  std::vector<std::string_view> all;
  for (const Node& item : items()) {
    for (const std::string_view word : split_words(item.text())) all.push_back(word);
  }
  return all;
}

std::span<const Record> Node::mapping() const {
  if (kind() == Kind::Nothing) return {};
  if (kind() != Kind::Mapping) {
    fail(fmt::format("expected keys with values, found {}",
                     kind() == Kind::Text ? quoted(text()) : std::string(name_of(kind()))));
  }
  return tree_->records.subspan(record_->first, record_->count);
}

std::vector<Node::Entry> Node::entries() const {
  const std::span<const Record> children = mapping();
  std::vector<Entry> all;
  all.reserve(children.size() / 2);
  for (std::size_t i = 0; i < children.size(); i += 2) {
    all.push_back({Node(*tree_, children[i]), Node(*tree_, children[i + 1])});
  }
  return all;
}

std::optional<Node> Node::find(std::string_view key) const {
  const std::span<const Record> children = mapping();
  for (std::size_t i = 0; i < children.size(); i += 2) {
    if (children[i].count == key.size() && Node(*tree_, children[i]).text() == key) {
      return Node(*tree_, children[i + 1]);
    }
  }
  return std::nullopt;
}

Node Node::at(std::string_view key) const {
  const std::optional<Node> value = find(key);
  if (!value) fail(fmt::format("'{}' is missing", key));
  return *value;
}

void Node::allow_keys(std::initializer_list<std::string_view> keys,
                      std::span<const std::string_view> more) const {
  const std::span<const Record> children = mapping();
  for (std::size_t i = 0; i < children.size(); i += 2) {
    const Node key(*tree_, children[i]);
    const std::string_view name = key.text();
    if (std::find(more.begin(), more.end(), name) != more.end()) continue;
    if (std::find(keys.begin(), keys.end(), name) != keys.end()) continue;
    std::vector<std::string_view> known(more.begin(), more.end());
    for (const std::string_view each : keys) known.push_back(each);
    key.fail_unknown("key", name, known);
  }
}

unsigned Node::line_of_no_break_space() const {
  const auto has_one = [&](const Record& record) {
    return record.kind == Kind::Text &&
           tree_->text.substr(record.first, record.count).find(kNoBreakSpace) != std::string::npos;
  };
  for (const Record& record : tree_->records) {
    if (record.line == line() && has_one(record)) return line();
  }
  for (std::size_t i = 0; kind() == Kind::Mapping && i < mapping().size(); i += 2) {
    if (has_one(mapping()[i])) return mapping()[i].line;
  }
  return 0;
}

void Node::fail(std::string_view message, ErrorKind kind) const {
  const unsigned odd_line = line_of_no_break_space();
  throw Error(kind, fmt::format("{}:{}: {}{}", tree_->file, line(), message,
                                odd_line == 0 ? "" : no_break_space_hint(odd_line)));
}

void Node::fail_unknown(std::string_view what, std::string_view name,
                        std::span<const std::string_view> known) const {
  fail(unknown_name(what, name, known));
}

}  // namespace cocoa::yaml
