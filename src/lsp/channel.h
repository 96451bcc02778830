// The base protocol of LSP: each message follows a header that gives its length.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace cocoa::lsp {

/// An editor sends the whole text of each file that it opens, whatever its size.
inline constexpr std::size_t kMaxMessageBytes = std::size_t{256} << 20U;

class Channel {
 public:
  Channel(int input, int output) : input_(input), output_(output) {}

  /// Nothing once the input has ended. Throws if the stream is not made of messages.
  std::optional<std::string> receive();

  /// Whether `receive` has something to start on.
  [[nodiscard]] bool has_more() const;

  void send(std::string_view message) const;

 private:
  /// False at the end of the input.
  bool read_more();

  int input_;
  int output_;
  std::string unread_;
};

}  // namespace cocoa::lsp
