#include <algorithm>

#include "php/ascii.h"
#include "php/lexer.h"
#include "php/templates/blade_reader.h"
#include "php/templates/readers.h"

namespace cocoa::php::templates {

Translation translate_blade(std::string_view text) { return BladeReader(text).run(); }

Translation BladeReader::run() && {
  out_.code.write(0, "<?php");
  for (std::size_t offset = 0; offset < text_.size();) {
    const bool consumed = text_[offset] == '<'   ? component(offset) || tagged_code(offset)
                          : text_[offset] == '{' ? braces(offset)
                                                 : text_[offset] == '@' && at_sign(offset);
    offset = consumed ? std::max(html_, literal_end_) : offset + 1;
  }
  cut(text_.size(), text_.size());
  for (; !open_ifs_.empty(); open_ifs_.pop_back()) write("endif;", text_.size());
  if (parent_) write(R"(\blade\insert(%);)", parent_->first, parent_->second);
  note_comments_in_code();
  return std::move(out_);
}

bool BladeReader::has(std::size_t offset, std::string_view prefix) const {
  return text_.substr(std::min(offset, text_.size())).starts_with(prefix);
}

/// Remembers a miss, so that a file full of openers is not searched once for each.
std::size_t BladeReader::find(std::string_view closer, std::size_t from) {
  if (std::find(absent_.begin(), absent_.end(), closer) != absent_.end()) return text_.size();
  const std::size_t found = std::min(text_.find(closer, from), text_.size());
  if (found == text_.size()) absent_.push_back(closer);
  return found;
}

/// Ends the inline text at `begin`, and starts the next at `end`.
void BladeReader::cut(std::size_t begin, std::size_t end) {
  if (begin > html_ && !before_first_case_)
    out_.code.write(html_, "echo " + literal(text_.substr(html_, begin - html_)) + ';');
  html_ = std::min(end, text_.size());
}

/// PHP's own lexer finds where the code ends, since `?>` may stand in a string.
bool BladeReader::tagged_code(std::size_t offset) {
  if (!has(offset, "<?")) return false;
  Lexed unused;
  std::size_t end = offset;
  if (!Lexer(text_, unused).tagged_code(offset, end)) return false;
  cut(offset, end);
  const std::string_view code = text_.substr(offset, html_ - offset);
  out_.code.write(offset, "?>");
  out_.code.copy(offset, code);
  if (trim(code).ends_with("?>")) out_.code.write(offset, "<?php");
  return true;
}

bool BladeReader::braces(std::size_t offset) {
  const bool is_comment = has(offset, "{{--");
  const bool is_raw = has(offset, "{!!");
  if (!is_raw && !has(offset, "{{")) return false;
  const std::string_view closer = is_comment           ? "--}}"
                                  : is_raw             ? "!!}"
                                  : has(offset, "{{{") ? "}}}"
                                                       : "}}";
  const std::size_t begin = offset + closer.size();
  const std::size_t end = find(closer, begin);
  if (end == text_.size()) return false;
  cut(offset, end + closer.size());
  if (is_comment) {
    out_.remarks.comment(offset, html_ - offset);
  } else {
    write(is_raw ? "echo %;" : R"(echo \blade\e(%);)", offset, Range{begin, end});
  }
  return true;
}

void BladeReader::copy(Range range) {
  std::string_view code = text_.substr(range.begin, range.end - range.begin);
  while (!code.empty() && (is_space(code.back()) || code.back() == ';')) code.remove_suffix(1);
  out_.code.copy(range.begin, code);
}

void BladeReader::write(std::string_view php, std::size_t offset, std::optional<Range> argument) {
  std::string line;
  for (const char c : php) {
    if (c == '%' && argument) {
      out_.code.write(offset, std::exchange(line, ""));
      copy(*argument);
    } else if (c == '?') {
      line += kUnknown;
    } else if (c != '%') {
      line += c;
    }
  }
  out_.code.write(offset, line);
}

void BladeReader::note_comments_in_code() {
  if (text_.find("cocoa-ignore") == std::string_view::npos) return;
  Lexed lexed;
  Lexer(out_.code.text(), lexed).file();
  for (const Span& comment : lexed.waivers) {
    const std::size_t begin = out_.code.origin(comment.offset);
    const std::size_t end = out_.code.origin(comment.offset + comment.length - 1);
    if (end >= begin) out_.remarks.comment(begin, end - begin + 1);
  }
}

}  // namespace cocoa::php::templates
