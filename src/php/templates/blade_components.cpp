// `<x-alert :text="$a" title="Hello {{ $b }}">`. A component is given its attributes. Its slots are
// not escaped again, so they count as printed where they stand.
#include <fmt/format.h>

#include "frontend/cursor.h"
#include "php/ascii.h"
#include "php/templates/blade_reader.h"

namespace cocoa::php::templates {
namespace {

std::size_t component_name_end(std::string_view text, std::size_t offset) {
  while (offset < text.size() &&
         (continues_name(text[offset]) ||
          std::string_view("-:.@%$").find(text[offset]) != std::string_view::npos)) {
    ++offset;
  }
  return offset;
}

std::string in_camel_case(std::string_view name) {
  std::string camel;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const bool is_raised = i > 0 && name[i - 1] == '-' && is_lower(name[i]);
    if (name[i] != '-') camel += is_raised ? static_cast<char>(name[i] - 'a' + 'A') : name[i];
  }
  return camel;
}

}  // namespace

/// Where a quoted value ends. An echo inside it may hold the same quote.
std::size_t BladeReader::value_end(std::size_t offset, char quote) {
  for (; offset < text_.size() && text_[offset] != quote; ++offset) {
    if (has(offset, "{{")) offset = find("}}", offset);
    if (has(offset, "{!!")) offset = find("!!}", offset);
  }
  return std::min(offset, text_.size());
}

/// Moves `offset` past the tag. Returns false if it is none that Blade would take for a component.
bool BladeReader::read_attributes(std::size_t& offset, std::vector<Attribute>& found) {
  frontend::Cursor tag(text_);
  for (tag.move_to(offset); !tag.eat(">") && !tag.eat("/>");) {
    // `{{ $attributes }}` hands on those of the enclosing component, which are escaped.
    if (tag.eat_here("{{")) {
      tag.move_to(find("}}", tag.offset()) + 2);
      continue;
    }
    const std::size_t start = tag.offset();
    tag.move_to(component_name_end(text_, start));
    std::string_view name = text_.substr(start, tag.offset() - start);
    if (name.empty()) return false;
    const bool is_bound = name.starts_with(':') && !name.starts_with("::");
    if (is_bound) name.remove_prefix(1);
    if (is_bound && name.starts_with('$')) {
      found.push_back({std::string(name.substr(1)), {start + 1, tag.offset()}, true});
    } else if (const auto list =
                   name.starts_with('@') ? parenthesised(tag.offset()) : std::nullopt) {
      tag.move_to(list->end + 1);
    } else if (tag.eat_here("=")) {
      const bool is_quoted = tag.here() == '"' || tag.here() == '\'';
      const std::size_t begin = tag.offset() + (is_quoted ? 1 : 0);
      const std::size_t end = is_quoted
                                  ? value_end(begin, tag.here())
                                  : std::min(text_.find_first_of(" \t\n>", begin), text_.size());
      found.push_back({in_camel_case(name), {begin, end}, is_bound && end > begin});
      tag.move_to(end + (is_quoted ? 1 : 0));
    }
  }
  offset = tag.offset();
  return true;
}

void BladeReader::write_text_value(Range value) {
  const std::string_view text = text_.substr(0, value.end);
  for (std::size_t at = value.begin;;) {
    const std::size_t open = std::min(text.find("{{", at), text.find("{!!", at));
    const bool is_raw = has(open, "{!!");
    const std::size_t width = is_raw ? 3 : 2;
    const std::size_t close =
        open == std::string_view::npos ? open : text.find(is_raw ? "!!}" : "}}", open + width);
    if (close == std::string_view::npos) return out_.code.write(at, literal(text.substr(at)));
    out_.code.write(at, literal(text.substr(at, open - at)));
    write(is_raw ? ". (%) ." : R"(. \blade\e(%) .)", open, Range{open + width, close});
    at = close + width;
  }
}

bool BladeReader::component(std::size_t offset) {
  const bool is_closer = has(offset, "</");
  const std::size_t prefix = offset + (is_closer ? 2 : 1);
  if ((!has(prefix, "x-") && !has(prefix, "x:")) || unbalanced_ > kMostUnbalanced) return false;
  std::size_t end = component_name_end(text_, prefix + 2);
  const std::string_view name = text_.substr(prefix + 2, end - prefix - 2);
  std::vector<Attribute> attributes;
  if (!read_attributes(end, attributes)) {
    out_.remarks.problem(offset, "syntax error: this component's attributes were not analysed");
    ++unbalanced_;
    return false;
  }
  cut(offset, end);
  if (is_closer || name == "slot" || name.starts_with("slot:")) return true;

  out_.code.write(offset, R"($__given = [)");
  for (const Attribute& attribute : attributes) {
    out_.code.write(attribute.value.begin, literal(attribute.name) + " => (");
    if (attribute.is_bound) {
      copy(attribute.value);
    } else {
      write_text_value(attribute.value);
    }
    out_.code.write(offset, "),");
  }
  out_.code.write(
      offset, fmt::format(R"(]; \blade\component({}, $__given); unset($__given);)",
                          name == "dynamic-component" ? "$__given['component']" : literal(name)));
  return true;
}

}  // namespace cocoa::php::templates
