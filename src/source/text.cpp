#include "source/text.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <optional>
#include <string_view>

#include "source/shift_jis.h"

namespace cocoa::source {
namespace {

constexpr std::uint32_t kReplacement = 0xFFFD;
constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

unsigned byte_at(std::string_view text, std::size_t offset) {
  return offset < text.size() ? static_cast<unsigned char>(text[offset]) : 0;
}

bool is_surrogate(std::uint32_t unit) { return unit >= 0xD800 && unit < 0xE000; }

/// UTF-16 or UTF-32.
struct WideForm {
  std::size_t width = 0;
  bool is_big_endian = false;

  [[nodiscard]] std::uint32_t unit(std::string_view bytes, std::size_t offset) const {
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < width; ++i) {
      value = (value << 8U) | byte_at(bytes, offset + (is_big_endian ? i : width - 1 - i));
    }
    return value;
  }
};

/// Without a mark, the sign is that the first units are ASCII, as the start of any PHP file is.
std::optional<WideForm> wide_form(std::string_view bytes) {
  for (const WideForm form : {WideForm{4, false}, {4, true}, {2, false}, {2, true}}) {
    if (bytes.size() < form.width) continue;
    const auto is_ascii = [&](std::size_t index) {
      const std::uint32_t unit = form.unit(bytes, index * form.width);
      return unit > 0 && unit < 0x80;
    };
    if (form.unit(bytes, 0) == 0xFEFF || (is_ascii(0) && is_ascii(1) && is_ascii(2))) return form;
  }
  return std::nullopt;
}

std::string from_wide(std::string_view bytes, WideForm form) {
  std::string text;
  text.reserve(bytes.size() / form.width);
  for (std::size_t offset = 0; offset + form.width <= bytes.size(); offset += form.width) {
    std::uint32_t character = form.unit(bytes, offset);
    const std::uint32_t next = is_surrogate(character) ? form.unit(bytes, offset + form.width) : 0;
    if (form.width == 2 && character < 0xDC00 && next >= 0xDC00 && is_surrogate(next)) {
      character = 0x10000 + ((character - 0xD800) << 10U) + (next - 0xDC00);
      offset += form.width;
    }
    append_utf8(text, character);
  }
  return text;
}

/// The length of the well-formed sequence that starts with the non-ASCII byte at `offset`, or 0.
std::size_t sequence_length(std::string_view text, std::size_t offset) {
  const unsigned lead = byte_at(text, offset);
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  std::uint32_t character = lead & (0x7FU >> length);
  for (std::size_t i = 1; i < length; ++i) {
    const unsigned next = byte_at(text, offset + i);
    if ((next & 0xC0U) != 0x80) return 0;
    character = (character << 6U) | (next & 0x3FU);
  }
  const std::uint32_t least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
  return character < least || character > 0x10FFFF || is_surrogate(character) ? 0 : length;
}

struct Utf8Census {
  std::size_t sequences = 0;
  std::size_t stray_bytes = 0;
};

Utf8Census count_utf8(std::string_view text) {
  Utf8Census census;
  for (std::size_t offset = 0; offset < text.size();) {
    std::uint64_t word = 0x80;
    if (offset + sizeof word <= text.size()) std::memcpy(&word, text.data() + offset, sizeof word);
    if ((word & 0x8080808080808080U) == 0) {
      offset += sizeof word;
    } else if (byte_at(text, offset) < 0x80) {
      ++offset;
    } else {
      const std::size_t length = sequence_length(text, offset);
      ++(length == 0 ? census.stray_bytes : census.sequences);
      offset += std::max<std::size_t>(length, 1);
    }
  }
  return census;
}

/// What is UTF-8 already stays as it is: files edited with two editors hold both.
std::string from_windows_1252(std::string_view bytes) {
  static constexpr std::array<std::uint16_t, 32> kFrom0x80 = {
      0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
      0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
  std::string text;
  text.reserve(bytes.size());
  for (std::size_t offset = 0; offset < bytes.size();) {
    const unsigned byte = byte_at(bytes, offset);
    const std::size_t length = byte < 0x80 ? 1 : sequence_length(bytes, offset);
    if (length == 0) append_utf8(text, byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte);
    text += bytes.substr(offset, length);
    offset += std::max<std::size_t>(length, 1);
  }
  return text;
}

void unify_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t offset = kept; offset < text.size(); ++offset) {
    const bool is_return = text[offset] == '\r';
    text[kept++] = is_return ? '\n' : text[offset];
    if (is_return && byte_at(text, offset + 1) == '\n') ++offset;
  }
  text.resize(kept);
}

}  // namespace

void append_utf8(std::string& out, std::uint32_t character) {
  if (character > 0x10FFFF || is_surrogate(character)) character = kReplacement;
  const unsigned more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  out += static_cast<char>((more == 0 ? 0 : 0xFF80U >> more) | (character >> (6 * more)));
  for (unsigned i = more; i-- > 0;)
    out += static_cast<char>(0x80U | ((character >> (6 * i)) & 0x3FU));
}

std::string normalise(std::string bytes) {
  if (const auto form = wide_form(bytes)) bytes = from_wide(bytes, *form);
  std::size_t marks = 0;
  while (std::string_view(bytes).substr(marks).starts_with(kUtf8Mark)) marks += kUtf8Mark.size();
  bytes.erase(0, marks);

  if (const Utf8Census census = count_utf8(bytes); census.stray_bytes > 0) {
    const bool is_japanese = census.stray_bytes > census.sequences && looks_like_shift_jis(bytes);
    bytes = is_japanese ? from_shift_jis(bytes) : from_windows_1252(bytes);
  }
  unify_line_ends(bytes);
  return bytes;
}

}  // namespace cocoa::source
