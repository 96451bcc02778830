#include "source/shift_jis.h"

#include <iconv.h>

#include <array>
#include <cstdint>

#include "source/text.h"

namespace cocoa::source {
namespace {

unsigned code_at(std::string_view bytes, std::size_t offset) {
  return offset < bytes.size() ? static_cast<unsigned char>(bytes[offset]) : 0;
}

bool is_lead(unsigned byte) {
  return (byte >= 0x81 && byte <= 0x9F) || (byte >= 0xE0 && byte <= 0xFC);
}
bool is_trail(unsigned byte) { return byte >= 0x40 && byte <= 0xFC && byte != 0x7F; }
bool is_half_width_kana(unsigned byte) { return byte >= 0xA1 && byte <= 0xDF; }

/// Authors whose PHP reads bytes write '表\' so that the string ends. As characters, that
/// backslash is one too many.
bool starts_with_workaround(std::string_view after) {
  return after.size() >= 3 && after[0] == '\\' && (after[1] == '\'' || after[1] == '"') &&
         std::string_view(";,)]").find(after[2]) != std::string_view::npos;
}

class Converter {
 public:
  Converter() = default;
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter() {
    if (is_open()) iconv_close(state_);
  }

  /// Where the system has no table for it, a character becomes U+FFFD, which changes no flow.
  void append(std::string& out, std::string_view character) {
    std::string input(character);
    std::array<char, 8> output{};
    char* from = input.data();
    char* to = output.data();
    std::size_t unread = input.size();
    std::size_t room = output.size();
    if (is_open() && iconv(state_, &from, &unread, &to, &room) != SIZE_MAX) {
      out.append(output.data(), to);
    } else {
      append_utf8(out, 0xFFFD);
    }
  }

 private:
  [[nodiscard]] bool is_open() const { return reinterpret_cast<std::intptr_t>(state_) != -1; }

  iconv_t state_ = iconv_open("UTF-8", "CP932");
};

}  // namespace

bool looks_like_shift_jis(std::string_view bytes) {
  std::size_t japanese = 0;
  std::size_t western = 0;
  std::size_t end_of_last_pair = SIZE_MAX;
  for (std::size_t offset = 0; offset < bytes.size(); ++offset) {
    const unsigned lead = code_at(bytes, offset);
    if (lead < 0x80 || is_half_width_kana(lead)) continue;
    const unsigned trail = code_at(bytes, offset + 1);
    if (!is_lead(lead) || !is_trail(trail)) return false;

    // Kana and the common kanji lead with bytes below 0xA0, and come in runs.
    const bool is_in_run = offset == end_of_last_pair || code_at(bytes, offset + 2) >= 0x80;
    if (lead < 0xA0 && (is_in_run || trail >= 0x80 || trail == '\\' || lead <= 0x83)) {
      ++japanese;
    } else if (!is_in_run) {
      ++western;
    }
    end_of_last_pair = ++offset + 1;
  }
  return japanese > western;
}

std::string from_shift_jis(std::string_view bytes) {
  Converter converter;
  std::string text;
  while (!bytes.empty()) {
    const unsigned lead = code_at(bytes, 0);
    const std::string_view character = bytes.substr(0, is_lead(lead) ? 2 : 1);
    bytes.remove_prefix(character.size());
    if (lead < 0x80) {
      text += character;
    } else {
      converter.append(text, character);
      if (character.back() == '\\' && starts_with_workaround(bytes)) bytes.remove_prefix(1);
    }
  }
  return text;
}

}  // namespace cocoa::source
