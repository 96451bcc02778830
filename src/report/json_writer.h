#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace cocoa::report {

/// Writes what `serialise` would, piece by piece. A large report has a million steps, which is too
/// many to make a value of each first.
class JsonWriter {
 public:
  /// `name` must need no escaping. The member's value comes next.
  JsonWriter& key(std::string_view name);
  /// `bracket` is `{` or `[`, and `close` takes its twin.
  void open(char bracket);
  void close(char bracket);
  void text(std::string_view characters);
  void number(std::uint64_t value) { scalar(std::to_string(value)); }
  /// Null in place of 0.
  void number_if_any(std::uint64_t value) { value == 0 ? scalar("null") : number(value); }
  void flag(bool value) { scalar(value ? "true" : "false"); }

  std::string finish() && { return std::move(out_ += '\n'); }

 private:
  void scalar(std::string_view spelling);
  void start_item();
  void start_line();

  std::string out_;
  unsigned depth_ = 0;
  bool has_items_ = false;  ///< The innermost array or object.
  bool has_key_ = false;
};

}  // namespace cocoa::report
