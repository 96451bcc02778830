#include "php/templates/templates.h"

#include <algorithm>
#include <array>
#include <set>

#include "frontend/tags.h"
#include "php/ascii.h"
#include "php/lower.h"
#include "php/templates/bundled.h"
#include "php/templates/readers.h"

namespace cocoa::php::templates {
namespace {

using frontend::Claim;
using frontend::Delimiters;
using frontend::File;

enum class Engine : std::uint8_t { None, Blade, Twig, Smarty };

bool has_any_extension(std::string_view path, const auto&... extensions) {
  return is_any_word(source::extension_of(path), extensions...);
}

bool holds(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool is_blade(std::string_view path) { return fold_case(path).ends_with(".blade.php"); }
bool is_twig_settings(std::string_view path) {
  return path.ends_with("/twig.yaml") || path.ends_with("/twig.yml");
}
bool is_unread(std::string_view path) {
  return has_any_extension(path, "latte", "volt", "mustache", "liquid", "ss");
}
bool is_named_smarty(std::string_view path) { return has_any_extension(path, "tpl", "smarty"); }
bool may_be_template(std::string_view path) {
  return is_named_smarty(path) || has_any_extension(path, "html", "htm", "thtml", "xhtml");
}

std::string_view folder_of(std::string_view path) { return path.substr(0, path.rfind('/') + 1); }
std::string_view file_name(std::string_view path) {
  return path.substr(path.find_last_of("/:") + 1);
}

/// The names of templates that the code spells out.
std::set<std::string_view> spelled_names(std::span<const File> files) {
  std::set<std::string_view> names;
  for (const File& file : files) {
    for (itl::TextId id = 1; file.unit && id + 1 < file.unit->text_offsets.size(); ++id) {
      const std::string_view text = file.unit->text(id);
      if (text.ends_with("html") || text.ends_with("htm")) names.insert(file_name(text));
    }
  }
  return names;
}

/// `{{ }}` alone may be for a script in the browser, so it needs more to speak for it.
Engine engine_by_content(const File& file, const Setup& setup, bool is_spelled) {
  const bool is_named = is_named_smarty(file.path);
  if ((setup.uses_smarty || is_named) && looks_like_smarty(file.text, setup)) return Engine::Smarty;
  const bool is_among_templates =
      holds(fold_case(file.path), "templates/") || holds(fold_case(file.path), "views/");
  if (setup.uses_twig &&
      ((holds(file.text, "{%") && holds(file.text, "%}")) ||
       (holds(file.text, "{{") && (is_named || is_spelled || is_among_templates)))) {
    return Engine::Twig;
  }
  return is_named && setup.uses_smarty ? Engine::Smarty : Engine::None;
}

/// A page without tags is a template too if it lies among templates, since their context runs
/// through it.
std::vector<Engine> engines_of(std::span<const File> files, const Setup& setup) {
  const auto spelled = setup.uses_twig ? spelled_names(files) : std::set<std::string_view>();
  std::vector<Engine> engines(files.size());
  std::map<std::string_view, Engine> by_folder;
  for (std::size_t i = 0; i < files.size(); ++i) {
    const File& file = files[i];
    if (file.unit) continue;
    if (!file.is_offered) {
      engines[i] = is_blade(file.path) ? Engine::Blade : Engine::Twig;
    } else if (may_be_template(file.path)) {
      engines[i] = engine_by_content(file, setup, spelled.contains(file_name(file.path)));
      if (engines[i] != Engine::None) by_folder.emplace(folder_of(file.path), engines[i]);
    }
  }
  for (std::size_t i = 0; i < files.size(); ++i) {
    const auto found = by_folder.find(folder_of(files[i].path));
    if (engines[i] == Engine::None && !files[i].unit && may_be_template(files[i].path) &&
        found != by_folder.end())
      engines[i] = found->second;
  }
  return engines;
}

Setup setup_of(std::span<File> files) {
  Setup setup;
  set_engines_aside(files, setup);
  for (File& file : files) {
    if (file.unit) {
      setup.read(*file.unit);
    } else if (is_twig_settings(file.path)) {
      if (setup.read_twig_settings(file.path, file.text))
        file.unit = frontend::empty_unit(file.path);
    } else if (has_any_extension(file.path, "twig")) {
      setup.uses_twig = true;
    } else if (may_be_template(file.path) && holds(file.text, " scope=")) {
      setup.has_scoped_variables = setup.has_scoped_variables || holds(file.text, "parent") ||
                                   holds(file.text, "global") || holds(file.text, "root");
    }
  }
  return setup;
}

}  // namespace

itl::Unit lower_translation(std::string path, std::string_view text,
                            const Translation& translation) {
  itl::Unit unit = php::lower(std::move(path), translation.code.text());
  translation.code.relocate(unit, text);
  translation.remarks.add_to(unit, text);
  // A waiver on the first line is not one for the whole template.
  for (itl::Function& function : unit.functions) {
    if (unit.text(function.name).ends_with("\\template") && !unit.suppressions.empty() &&
        unit.suppressions[0].line == function.line)
      ++function.line;
  }
  return unit;
}

void lower(const frontend::Batch& batch) {
  const Setup setup = setup_of(batch.files);
  const std::vector<Engine> engines = engines_of(batch.files, setup);
  batch.each([&](File& file) {
    const Engine engine = engines[static_cast<std::size_t>(&file - batch.files.data())];
    if (engine != Engine::None) {
      file.unit = lower_translation(file.path, file.text,
                                    engine == Engine::Blade ? translate_blade(file.text)
                                    : engine == Engine::Twig
                                        ? translate_twig(file.path, file.text, setup)
                                        : translate_smarty(file.path, file.text, setup));
    } else if (!file.unit && !file.is_dependency &&
               (is_unread(file.path) ||
                (is_named_smarty(file.path) && holds(file.text, "{") && holds(file.text, "</")))) {
      file.why_unread = "is a template for an engine that cocoa does not read";
    }
  });
}

frontend::FrontEnd blade() {
  static constexpr std::array kTags{Delimiters{"{{--", "--}}", true}, Delimiters{"{{", "}}"},
                                    Delimiters{"{!!", "!!}"}, Delimiters{"<?php", "?>"},
                                    Delimiters{"@php", "@endphp"}};
  return {"Blade",
          [](std::string_view path) { return is_blade(path) ? Claim::Certain : Claim::None; },
          nullptr, [](std::string_view text) { return frontend::highlight_tags(text, kTags); }};
}

frontend::FrontEnd twig() {
  static constexpr std::array kTags{Delimiters{"{#", "#}", true}, Delimiters{"{{", "}}"},
                                    Delimiters{"{%", "%}"}};
  return {"Twig",
          [](std::string_view path) {
            return has_any_extension(path, "twig") ? Claim::Certain : Claim::None;
          },
          nullptr, [](std::string_view text) { return frontend::highlight_tags(text, kTags); }};
}

frontend::FrontEnd twig_by_content() {
  return {"Twig",
          [](std::string_view path) {
            return may_be_template(path) || is_twig_settings(path) ? Claim::Offered : Claim::None;
          },
          [](std::string_view path, std::string_view text) {
            return !path.empty() && (holds(text, "{%") || holds(text, "{{"));
          },
          twig().highlight};
}

frontend::FrontEnd smarty() {
  static constexpr std::array kTags{Delimiters{"{*", "*}", true}, Delimiters{"{ ", ""},
                                    Delimiters{"{\n", ""}, Delimiters{"{", "}"}};
  return {
      "Smarty",
      [](std::string_view path) { return may_be_template(path) ? Claim::Offered : Claim::None; },
      [](std::string_view path, std::string_view text) {
        return !path.empty() && looks_like_smarty(text, {});
      },
      [](std::string_view text) { return frontend::highlight_tags(text, kTags); }};
}

frontend::FrontEnd unread() {
  return {"template",
          [](std::string_view path) { return is_unread(path) ? Claim::Offered : Claim::None; }};
}

}  // namespace cocoa::php::templates
