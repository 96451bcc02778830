#include "java/compilation.h"

#include "base/parallel.h"
#include "java/lower/lowering.h"
#include "java/types/declare.h"
#include "java/web/injection.h"
#include "rules/load.h"

namespace cocoa::java {
namespace {

/// A tree up to this height is lowered on the caller's stack, whatever thread that is.
constexpr unsigned kLowTree = 60;
constexpr std::size_t kDeepStackBytes = std::size_t{64} << 20U;

const rules::Knowledge& built_in_knowledge() {
  static const rules::Knowledge knowledge = rules::load_knowledge({vocabulary::kLanguage}, {});
  return knowledge;
}

}  // namespace

Compilation::Compilation(std::size_t files) : universe_(built_in_knowledge()), files_(files) {}

void Compilation::read(std::size_t index, const Source& source) {
  File& file = files_[index];
  file.path = source.path;
  file.tree = parse(source.text, source.lines);
  declare_classes(file);
  // What a test makes of a class says nothing of the program's objects.
  if (source.is_test) file.extended_locally.clear();
}

// The steps that may need the same step of another file are short, and run on one thread.
void Compilation::link(const Pass& pass) {
  const auto in_turn = [&](const auto& step) {
    for (File& file : files_) {
      // NOLINTNEXTLINE(modernize-loop-convert): a step may add classes, which then take it too
      for (std::size_t index = 0; index < file.classes.size(); ++index) step(file.classes[index]);
    }
  };
  const auto in_parallel = [&](const auto& step) {
    pass([&](std::size_t index) {
      for (Class& each : files_[index].classes) step(each);
    });
  };
  in_turn([&](Class& each) { universe_.add(each); });
  in_turn([&](Class& each) { link_class(universe_, each); });
  in_parallel([&](Class& each) { declare_members(universe_, each); });
  in_turn([&](Class& each) { fold_constants(universe_, each); });
  in_parallel([&](Class& each) { read_settings(universe_, each); });
  in_turn([&](Class& each) { generate_members(universe_, each, each.file->classes); });
  choose_injected_beans(files_);
  find_classes_without_input(files_);
  in_parallel([&](Class& each) { assign_slots(each); });
}

itl::Unit Compilation::lower(std::size_t index, const Resources& resources) {
  File& file = files_[index];
  itl::Unit unit{std::string(file.path), std::string(vocabulary::kLanguage)};
  const auto run = [&] { Lowering(universe_, resources, file, unit).run(); };
  if (file.tree.height <= kLowTree) {
    run();
  } else {
    with_stack(kDeepStackBytes, run);
  }
  file.tree.nodes = std::vector<Syntax>();
  return unit;
}

itl::Unit lower_alone(const Source& source) {
  Compilation compilation(1);
  compilation.read(0, source);
  compilation.link([](const auto& step) { step(0); });
  return compilation.lower(0, {});
}

}  // namespace cocoa::java
