#include "lsp/channel.h"

#include <poll.h>
#include <strings.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>

#include <fmt/core.h>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"

namespace cocoa::lsp {
namespace {

/// The protocol has two header fields, of some forty bytes each.
constexpr std::size_t kMaxHeaderBytes = 4096;

[[noreturn]] void refuse(const std::string& cause) {
  throw Error(ErrorKind::Usage,
              "standard input: " + cause + "; `cocoa lsp` is for editors to start");
}

std::size_t length_in(std::string_view header) {
  constexpr std::string_view kField = "Content-Length:";
  while (header.size() > kField.size()) {
    if (strncasecmp(header.data(), kField.data(), kField.size()) == 0) {
      header.remove_prefix(std::min(header.find_first_not_of(' ', kField.size()), header.size()));
      std::size_t length = 0;
      if (std::from_chars(header.data(), header.data() + header.size(), length).ec != std::errc())
        break;
      if (length > kMaxMessageBytes) refuse("a message is over " + human_size(kMaxMessageBytes));
      return length;
    }
    header.remove_prefix(std::min(header.find('\n'), header.size() - 1) + 1);
  }
  refuse("a message has no Content-Length");
}

}  // namespace

std::optional<std::string> Channel::receive() {
  constexpr std::string_view kBlankLine = "\r\n\r\n";
  while (unread_.find(kBlankLine) == std::string::npos) {
    if (unread_.size() > kMaxHeaderBytes) refuse("a message's header does not end");
    if (read_more()) continue;
    if (unread_.empty()) return std::nullopt;
    refuse("it ends inside a header");
  }
  const std::size_t start = unread_.find(kBlankLine) + kBlankLine.size();
  const std::size_t length = length_in(std::string_view(unread_).substr(0, start));
  while (unread_.size() < start + length) {
    if (!read_more()) refuse("it ends inside a message");
  }
  std::string message = unread_.substr(start, length);
  unread_.erase(0, start + length);
  return message;
}

bool Channel::has_more() const {
  pollfd request{input_, POLLIN, 0};
  return !unread_.empty() || poll(&request, 1, 0) > 0;
}

void Channel::send(std::string_view message) const {
  write_all(output_, fmt::format("Content-Length: {}\r\n\r\n{}", message.size(), message),
            "standard output");
}

bool Channel::read_more() {
  std::array<char, 1U << 16U> piece{};
  ssize_t count = 0;
  while ((count = read(input_, piece.data(), piece.size())) < 0) {
    if (errno != EINTR) throw_io_error("standard input", "read");
  }
  unread_.append(piece.data(), static_cast<std::size_t>(count));
  return count > 0;
}

}  // namespace cocoa::lsp
