#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "frontend/cursor.h"
#include "php/ascii.h"
#include "php/templates/blade_reader.h"

namespace cocoa::php::templates {
namespace {

/// Directives, and the PHP that they stand for, as BladeReader::write takes it.
struct Directives {
  std::string_view names;  ///< With a space on both sides of each.
  std::string_view php;
};

constexpr std::array<Directives, 29> kDirectives{{
    {" if ", "if (%):"},
    {" unless empty ", "if (!(%)):"},
    {" isset ", "if (isset(%)):"},
    {" elseif ", "elseif (%):"},
    {" else ", "else:"},
    {" foreach forelse ", "foreach (%):"},
    {" endforeach ", "endforeach;"},
    {" for ", "for (%):"},
    {" endfor ", "endfor;"},
    {" while ", "while (%):"},
    {" endwhile ", "endwhile;"},
    {" switch ", "switch (%):"},
    {" case ", "case %:"},
    {" default ", "default:"},
    {" endswitch ", "endswitch;"},
    {" break ", "if (%) break;"},
    {" continue ", "if (%) continue;"},
    {" php ", "%;"},
    {" include includeif includefirst ", R"(\blade\insert(%);)"},
    {" includewhen includeunless ", R"(\blade\insert_if(%);)"},
    {" component componentfirst includeisolated ", R"(\blade\isolated(%);)"},
    {" each ", R"(\blade\each(%);)"},
    {" lang choice ", R"(echo \blade\lang(%);)"},
    // Unless they are given other flags, these use the four JSON_HEX_ ones.
    {" json js ", R"(echo \json_encode(%, 15);)"},
    // The content of a section that is given as an argument is escaped, and so is a default.
    {" section yield push prepend slot ", R"(echo \blade\section(%);)"},
    // These choose by things outside the template, and share @else and @endif with @if.
    {" auth guest can cannot canany env production error session context once hassection"
     " sectionmissing hasstack ",
     "if (?):"},
    {" elseauth elseguest elsecan elsecannot elsecanany ", "elseif (?):"},
    {" endif endunless endisset endempty endforelse endauth endguest endcan endcannot endcanany "
     "endenv"
     " endproduction enderror endsession endcontext endonce ",
     "endif;"},
    // These stand in CSS and scripts, where Blade leaves them alone.
    {" media import keyframes font ", ""},
}};

}  // namespace

bool BladeReader::at_sign(std::size_t offset) {
  if (has(offset, "@@") || has(offset, "@{{") || has(offset, "@{!!")) {
    cut(offset, offset + 1);
    literal_end_ = offset + 3;
    return true;
  }
  std::size_t end = offset + 1;
  while (end < text_.size() && continues_name(text_[end])) ++end;
  if (end == offset + 1 || (offset > html_ && continues_name(text_[offset - 1]))) return false;

  const std::string name = fold_case(text_.substr(offset + 1, end - offset - 1));
  const std::string padded = ' ' + name + ' ';
  const auto* known = std::find_if(
      kDirectives.begin(), kDirectives.end(),
      [&](const Directives& each) { return each.names.find(padded) != std::string_view::npos; });
  if (known != kDirectives.end() && known->php.empty()) return false;
  const bool takes_none = name == "else" || name == "default" || name.starts_with("end");
  const auto argument = takes_none ? std::nullopt : parenthesised(end);
  cut(offset, argument ? argument->end + 1 : end);

  if (name == "verbatim") {
    literal_end_ = find("@endverbatim", end);
  } else if (name == "php" && !argument) {
    html_ = find("@endphp", end);
    write("%;", offset, Range{end, html_});
  } else if (known != kDirectives.end()) {
    directive(name, known->php, offset, argument);
  } else {
    custom_directive(name, offset, argument);
  }
  return true;
}

std::optional<BladeReader::Range> BladeReader::parenthesised(std::size_t offset) {
  while (offset < text_.size() && is_blank(text_[offset])) ++offset;
  if (unbalanced_ > kMostUnbalanced || !has(offset, "(")) return std::nullopt;
  std::size_t depth = 0;
  char quote = 0;
  for (std::size_t end = offset; end < text_.size(); ++end) {
    const char c = text_[end];
    if (quote != 0) {
      if (c == '\\') ++end;
      if (c == quote) quote = 0;
    } else if (c == '\'' || c == '"') {
      quote = c;
    } else if (c == '(') {
      ++depth;
    } else if (c == ')' && --depth == 0) {
      return Range{offset + 1, end};
    }
  }
  ++unbalanced_;
  return std::nullopt;
}

void BladeReader::directive(std::string_view name, std::string_view php, std::size_t offset,
                            std::optional<Range> argument) {
  if (name == "empty" && !argument) {
    write("endforeach;", offset);
    php = "if (?):";
  } else if (name == "break" || name == "continue") {
    if (!argument) php.remove_prefix(std::string_view("if (%) ").size());
  } else if (!argument && php.find('%') != std::string_view::npos) {
    return;
  }

  if (php.starts_with("if") && php.ends_with(':')) {
    open_ifs_.emplace_back();
  } else if (php.starts_with("else") && (open_ifs_.empty() || ends_next(last_custom_, offset))) {
    // It belongs to a conditional that the application defines: `@admin ... @else ... @endadmin`.
    open_ifs_.push_back(last_custom_);
    php = "if (?):";
  } else if (php.starts_with("endif")) {
    if (open_ifs_.empty()) return;
    open_ifs_.pop_back();
  }
  if (php.starts_with("if") || php.starts_with("end")) last_custom_.clear();
  write(php, offset, argument);
  before_first_case_ = name == "switch";
  if (name == "session" && argument) write(R"($value = \session(%);)", offset, argument);
}

/// Whether the next directive after `offset` that ends anything ends the one called `name`.
bool BladeReader::ends_next(const std::string& name, std::size_t offset) const {
  constexpr std::size_t kReach = 4096;
  const std::string_view ahead = text_.substr(offset, kReach);
  const std::size_t closer = ahead.find("@end");
  return !name.empty() && closer != std::string_view::npos &&
         is_word(ahead.substr(closer + 4, name.size()), name);
}

/// `@inject('variable', Service::class)` and `@use('A\B', 'alias')`
void BladeReader::bind_name(std::string_view name, std::size_t offset, Range argument) {
  std::vector<std::string> words;
  for (frontend::Cursor list(text_.substr(argument.begin, argument.end - argument.begin));
       !list.at_end();) {
    std::string word;
    while (list.here() == '\\' || continues_name(list.here())) {
      if (list.here() != '\\' || (!word.empty() && !word.ends_with('\\'))) word += list.here();
      list.advance();
    }
    if (!word.empty() && word != "class") words.push_back(std::move(word));
    list.advance();
  }
  if (name == "inject" && words.size() == 2) {
    out_.code.write(offset, fmt::format(R"(${} = \template\service(\{}::class);)",
                                        identifier(words[0]), words[1]));
  } else if (name == "use" && !words.empty() && words.size() <= 2 && !words[0].ends_with('\\')) {
    out_.code.write(offset, fmt::format("use {};", fmt::join(words, " as ")));
  }
}

void BladeReader::custom_directive(const std::string& name, std::size_t offset,
                                   std::optional<Range> argument) {
  if (argument && is_any_word(name, "extends", "extendsfirst")) {
    parent_ = {offset, *argument};
  } else if (argument && is_any_word(name, "inject", "use")) {
    bind_name(name, offset, *argument);
  } else if (!name.starts_with("end")) {
    last_custom_ = name;
  } else {
    last_custom_.clear();
    if (open_ifs_.empty() || open_ifs_.back().empty() || name.substr(3) != open_ifs_.back()) return;
    open_ifs_.pop_back();
    write("endif;", offset);
  }
}

}  // namespace cocoa::php::templates
