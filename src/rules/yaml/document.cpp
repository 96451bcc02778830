#include "rules/yaml/document.h"

#include <algorithm>
#include <map>
#include <new>
#include <set>
#include <utility>

#include <fmt/core.h>
#include <yaml.h>

namespace cocoa::yaml {
namespace {

std::string_view text_of(const yaml_char_t* text) {
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

[[noreturn]] void fail_at(std::string_view file, std::size_t line, std::string_view message,
                          ErrorKind kind = ErrorKind::Rules) {
  throw Error(kind, fmt::format("{}:{}: {}", file, line, message));
}

/// libyaml's stream of events. An event lasts until the next.
class Events {
 public:
  Events(std::string_view file, std::string_view bytes) : file_(file), bytes_(bytes) {
    if (yaml_parser_initialize(&parser_) == 0) throw std::bad_alloc();
    const char* const data = bytes.empty() ? "" : bytes.data();
    yaml_parser_set_input_string(&parser_, reinterpret_cast<const yaml_char_t*>(data),
                                 bytes.size());
    // libyaml knows UTF-16 only by its byte-order mark.
    if (bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0')) {
      yaml_parser_set_encoding(&parser_,
                               bytes[0] == '\0' ? YAML_UTF16BE_ENCODING : YAML_UTF16LE_ENCODING);
    }
  }
  Events(const Events&) = delete;
  Events& operator=(const Events&) = delete;
  Events(Events&&) = delete;
  Events& operator=(Events&&) = delete;
  ~Events() {
    yaml_event_delete(&event_);
    yaml_parser_delete(&parser_);
  }

  const yaml_event_t& next() {
    yaml_event_delete(&event_);
    if (yaml_parser_parse(&parser_, &event_) == 0) report_problem();
    return event_;
  }

 private:
  [[noreturn]] void report_problem() const {
    if (parser_.error == YAML_MEMORY_ERROR) throw std::bad_alloc();
    if (parser_.error == YAML_READER_ERROR) {
      const std::string_view before = bytes_.substr(0, parser_.problem_offset);
      const auto line = static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n'));
      fail_at(file_, line + 1, fmt::format("{}; save the file as UTF-8", parser_.problem));
    }
    std::string message = fmt::format("not valid YAML: {}", parser_.problem);
    if (parser_.context != nullptr) {
      message += fmt::format(", {} from line {}", parser_.context, parser_.context_mark.line + 1);
    }
    fail_at(file_, parser_.problem_mark.line + 1, message + hint_at_unseen_characters());
  }

  /// Names a character that cannot be seen, in the lines that the parser's problem spans. The line
  /// before them counts too: a key that lacks its space only fails on the next.
  [[nodiscard]] std::string hint_at_unseen_characters() const {
    const std::size_t last = parser_.problem_mark.line + 1;
    const std::size_t first =
        parser_.context != nullptr ? std::min(last - 1, parser_.context_mark.line + 1) : last - 1;
    std::string hint;
    std::string_view rest = bytes_;
    for (std::size_t number = 1; number <= last && !rest.empty(); ++number) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      rest.remove_prefix(std::min(line.size() + 1, rest.size()));
      if (number < first) continue;
      if (line.find(kNoBreakSpace) != std::string_view::npos) hint = no_break_space_hint(number);
      if (line.find('\t') < line.find_first_not_of(" \t-")) {
        hint = fmt::format(" (line {} is indented with a tab: YAML takes only spaces)", number);
      }
    }
    return hint;
  }

  std::string_view file_;
  std::string_view bytes_;
  yaml_parser_t parser_{};
  yaml_event_t event_{};
};

/// Lays the children of each collection side by side once it ends. An alias shares them.
class TreeBuilder {
 public:
  TreeBuilder(std::string_view file, std::string& text, std::vector<Record>& records)
      : file_(file), text_(text), records_(records) {}

  void take(const yaml_event_t& event) {
    line_ = static_cast<std::uint32_t>(event.start_mark.line + 1);
    switch (event.type) {
      case YAML_DOCUMENT_START_EVENT:
        if (!pending_.empty())
          fail_at(file_, line_, "a second document starts here; use one a file");
        break;
      case YAML_SCALAR_EVENT: add_scalar(event); break;
      case YAML_ALIAS_EVENT: add_alias(text_of(event.data.alias.anchor)); break;
      case YAML_SEQUENCE_START_EVENT: open(Kind::List, event.data.sequence_start.anchor); break;
      case YAML_MAPPING_START_EVENT: open(Kind::Mapping, event.data.mapping_start.anchor); break;
      case YAML_SEQUENCE_END_EVENT:
      case YAML_MAPPING_END_EVENT: close(); break;
      default: break;
    }
  }

  void finish() { records_.push_back(pending_.empty() ? Record{} : pending_.back()); }

 private:
  struct Collection {
    Record record;
    std::string anchor;
    std::size_t expansion_before = 0;
  };
  struct Anchored {
    Record record;
    std::size_t expansion = 0;
  };

  void expand(std::size_t amount) {
    expansion_ += amount;
    if (expansion_ > kMaxExpansion) {
      fail_at(file_, line_,
              fmt::format("aliases expand to more than the limit of {} MiB", kMaxExpansion >> 20U),
              ErrorKind::Limit);
    }
  }

  void add(const Record& record, std::string_view anchor, std::size_t expansion) {
    pending_.push_back(record);
    if (!anchor.empty()) anchors_[std::string(anchor)] = {record, expansion};
  }

  void add_scalar(const yaml_event_t& event) {
    const auto& scalar = event.data.scalar;
    const std::string_view value(reinterpret_cast<const char*>(scalar.value), scalar.length);
    Record record{Kind::Nothing, line_};
    if (scalar.style != YAML_PLAIN_SCALAR_STYLE ||
        !(value.empty() || value == "~" || value == "null")) {
      record = {Kind::Text, line_, static_cast<std::uint32_t>(text_.size()),
                static_cast<std::uint32_t>(value.size())};
      text_ += value;
    }
    expand(value.size() + 1);
    add(record, text_of(scalar.anchor), value.size() + 1);
  }

  void add_alias(std::string_view anchor) {
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end()) {
      fail_at(file_, line_, fmt::format("no anchor {} ends before this alias", quoted(anchor)));
    }
    expand(found->second.expansion);
    pending_.push_back(found->second.record);
  }

  void open(Kind kind, const yaml_char_t* anchor) {
    if (open_.size() == kMaxDepth) {
      fail_at(file_, line_, fmt::format("nested deeper than the limit of {} levels", kMaxDepth),
              ErrorKind::Limit);
    }
    const Record record{kind, line_, static_cast<std::uint32_t>(pending_.size())};
    open_.push_back({record, std::string(text_of(anchor)), expansion_});
    expand(1);
  }

  void close() {
    Collection collection = std::move(open_.back());
    open_.pop_back();
    Record& record = collection.record;
    const std::span<const Record> children = std::span(pending_).subspan(record.first);
    if (record.kind == Kind::Mapping) check_keys(children);
    record.first = static_cast<std::uint32_t>(records_.size());
    record.count = static_cast<std::uint32_t>(children.size());
    records_.insert(records_.end(), children.begin(), children.end());
    pending_.resize(pending_.size() - children.size());
    add(record, collection.anchor, expansion_ - collection.expansion_before);
  }

  void check_keys(std::span<const Record> children) const {
    std::set<std::string_view> seen;
    for (std::size_t i = 0; i < children.size(); i += 2) {
      const Record& key = children[i];
      if (key.kind != Kind::Text) fail_at(file_, key.line, "a key must be a single value");
      const std::string_view name = std::string_view(text_).substr(key.first, key.count);
      if (!seen.insert(name).second) {
        fail_at(file_, key.line, fmt::format("the key {} is repeated", quoted(name)));
      }
    }
  }

  std::string_view file_;
  std::string& text_;
  std::vector<Record>& records_;
  std::vector<Record> pending_;  ///< The children of the open collections, outermost first.
  std::vector<Collection> open_;
  std::map<std::string, Anchored, std::less<>> anchors_;
  std::size_t expansion_ = 0;
  std::uint32_t line_ = 1;
};

}  // namespace

Document::Document(std::string file, std::string_view bytes) : file_(std::move(file)) {
  if (bytes.size() > kMaxBytes) {
    throw Error(ErrorKind::Limit, fmt::format("{}: larger than the limit of {} MiB for YAML", file_,
                                              kMaxBytes >> 20U));
  }
  Events events(file_, bytes);
  TreeBuilder builder(file_, text_, records_);
  for (const yaml_event_t* event = &events.next(); event->type != YAML_STREAM_END_EVENT;
       event = &events.next()) {
    builder.take(*event);
  }
  builder.finish();
  tree_ = {file_, text_, records_};
}

}  // namespace cocoa::yaml
