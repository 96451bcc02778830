#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "base/parallel.h"
#include "base/side_by_side.h"
#include "base/stage.h"
#include "frontend/program.h"
#include "languages/languages.h"
#include "owner/encrypt.h"
#include "owner/schemes.h"
#include "php/dialect/dialect.h"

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

}  // namespace

Project load_project(const std::filesystem::path& source, const SourceOptions& options) {
  frontend::Program program;
  rules::Knowledge knowledge;
  side_by_side(
      options.jobs,
      [&] {
        const Stage stage("parse");
        program = frontend::load_program(languages::all(), source,
                                         {options.excludes, options.jobs, options.progress});
      },
      [&] {
        const Stage stage("knowledge");
        knowledge = rules::load_knowledge(options.rules);
      });

  Project project{source, options.scheme};
  project.excludes = options.excludes;
  project.rules = options.rules;
  project.compiled = in_stage("graph", [&] {
    const std::array languages{dcfg::Language{"php", php::php_dialect(), knowledge}};
    return side_of(options.scheme).compile({program.units, languages, options.rules, options.jobs});
  });
  project.catalogue = catalogue_of(program, *project.compiled, options.jobs);
  for (frontend::SourceFile& file : program.files) project.texts.push_back(std::move(file.text));
  return project;
}

}  // namespace cocoa::owner
