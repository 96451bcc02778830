#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "base/files.h"
#include "base/parallel.h"
#include "base/side_by_side.h"
#include "base/stage.h"
#include "dcfg/program/behaviour.h"
#include "dcfg/program/language.h"
#include "frontend/program.h"
#include "languages/languages.h"
#include "owner/encrypt.h"
#include "owner/schemes.h"

namespace cocoa::owner {
namespace {

using report::Omission;

std::vector<Omission> omissions_of(const frontend::Program& program,
                                   const scheme::Compiled& compiled) {
  std::vector<Omission> omissions = compiled.omissions();
  for (const source::Skipped& skipped : program.skipped) {
    omissions.push_back({skipped.on_request ? Omission::Kind::Excluded : Omission::Kind::Skipped,
                         report::Location{skipped.path}, skipped.reason});
  }
  for (const itl::Unit& unit : program.units) {
    for (const itl::Problem& problem : unit.problems) {
      omissions.push_back(
          {Omission::Kind::Partial, report::Location{unit.path, problem.line}, problem.message});
    }
  }
  const auto order = [](const Omission& omission) {
    return std::tie(omission.kind, omission.location.path, omission.location.line,
                    omission.message);
  };
  std::sort(omissions.begin(), omissions.end(), [&](const Omission& left, const Omission& right) {
    return order(left) < order(right);
  });
  const auto repeats = std::unique(
      omissions.begin(), omissions.end(),
      [&](const Omission& left, const Omission& right) { return order(left) == order(right); });
  omissions.erase(repeats, omissions.end());
  return omissions;
}

Catalogue catalogue_of(const frontend::Program& program, const scheme::Compiled& compiled,
                       unsigned jobs) {
  const Stage stage("catalogue");
  Catalogue catalogue;
  catalogue.root = std::filesystem::absolute(program.root.empty() ? "." : program.root).string();
  catalogue.omissions = omissions_of(program, compiled);

  std::vector<std::vector<bool>> could_be_sink;
  for (std::size_t unit = 0; unit < program.units.size(); ++unit) {
    catalogue.paths.push_back(program.units[unit].path);
    could_be_sink.emplace_back(program.files[unit].lines + 1);
  }
  for (const scheme::Line line : compiled.sink_lines()) {
    std::vector<bool>& lines = could_be_sink.at(line.unit);
    if (line.number < lines.size()) lines[line.number] = true;
  }
  catalogue.files.resize(program.units.size());
  parallel_for(program.units.size(), jobs, [&](std::size_t unit, unsigned) {
    const frontend::SourceFile& file = program.files[unit];
    catalogue.files[unit] = {file.lines, file.is_dependency, digest_of_text(file.text),
                             program.units[unit].suppressions,
                             hash_lines(file.text, could_be_sink[unit])};
  });
  return catalogue;
}

/// The oldest version of the language that the tree says it runs on.
std::optional<rules::Version> version_of(std::string_view language,
                                         const std::filesystem::path& source) {
  constexpr std::uint64_t kMaxBytes = 1U << 20U;  // A manifest is a few kilobytes.
  const std::filesystem::path manifest = source / "composer.json";
  std::error_code unreadable;
  if (language != "php" || std::filesystem::file_size(manifest, unreadable) > kMaxBytes)
    return std::nullopt;
  return rules::oldest_php(read_file(manifest, kMaxBytes));
}

rules::Knowledge knowledge_of(std::string_view language, const std::filesystem::path& source,
                              const SourceOptions& options) {
  rules::KnowledgeChoice choice{.language = language, .version = version_of(language, source)};
  for (const dcfg::Behaviour& behaviour : languages::dialect_of(language)->behaviours())
    choice.behaviours.push_back(behaviour.name);
  return rules::load_knowledge(choice, options.rules);
}

}  // namespace

Project load_project(const std::filesystem::path& source, const SourceOptions& options) {
  frontend::Program program;
  std::map<std::string_view, rules::Knowledge> knowledge;
  // The first language's rules are loaded while the tree is read, before it is known to be there.
  const std::string_view likeliest = languages::all().front()->name();
  side_by_side(
      options.jobs,
      [&] {
        const Stage stage("parse");
        program = frontend::load_program(languages::all(), source,
                                         {options.excludes, options.jobs, options.progress});
      },
      [&] {
        const Stage stage("knowledge");
        knowledge.emplace(likeliest, knowledge_of(likeliest, source, options));
      });

  std::vector<dcfg::Language> present;
  for (const frontend::Language* language : languages::all()) {
    const std::string_view name = language->name();
    const auto is_its = [&](const itl::Unit& unit) { return unit.language == name; };
    if (!language->has_code() || std::none_of(program.units.begin(), program.units.end(), is_its))
      continue;
    if (!knowledge.contains(name)) knowledge.emplace(name, knowledge_of(name, source, options));
    present.push_back({name, *languages::dialect_of(name), knowledge.at(name)});
  }

  Project project{source, options.scheme};
  project.excludes = options.excludes;
  project.rules = options.rules;
  for (const std::string& pattern : program.idle_excludes)
    project.warnings.push_back("the pattern '" + pattern +
                               "' excludes nothing that cocoa would read");
  project.compiled = in_stage("graph", [&] {
    return side_of(options.scheme).compile({program.units, present, options.rules, options.jobs});
  });
  project.catalogue = catalogue_of(program, *project.compiled, options.jobs);
  for (frontend::SourceFile& file : program.files) project.texts.push_back(std::move(file.text));
  return project;
}

}  // namespace cocoa::owner
