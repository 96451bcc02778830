// Templates that extend others. A child runs its parent, and where the parent has a block, the
// block of the furthest descendant runs. Two arguments go along for that:
//
//   chain  a constant text that lists the units of the descendants, the furthest first
//   heirs  an array of each descendant's variables, under a key of its own
//
// A layout that very many templates extend is not copied for each, and then does not know the
// chain. It runs the blocks of all that could extend it, and `heirs` keeps their data apart.
#include <algorithm>

#include "php/dialect/views.h"

namespace cocoa::php::dialect {
namespace {

std::string link_of(UnitId unit) { return '#' + std::to_string(unit) + ';'; }

Field heirs_key(CallContext& call, UnitId unit) {
  return field_named(call.world.symbols.intern(link_of(unit)));
}

/// The chain with the running template at its end, if that is not in it yet.
Value chain_to_here(CallContext& call, Value chain) {
  const auto known = call.facts.constant(chain.fact);
  if (!known) return clean();
  const std::string link = link_of(call.run.unit);
  return known->find(link) != std::string_view::npos ? chain
                                                     : call.world.text(std::string(*known) + link);
}

std::vector<const Template*> templates_in(CallContext& call, std::string_view chain) {
  std::vector<const Template*> found;
  UnitId unit = 0;
  for (const char c : chain) {
    if (c >= '0' && c <= '9') unit = 10 * unit + static_cast<UnitId>(c - '0');
    if (c != ';') continue;
    if (const Template* each = Templates::of(call.world).at(std::exchange(unit, 0)))
      found.push_back(each);
  }
  return found;
}

std::string block_function(CallContext& call) {
  std::string name = "block_" + call.world.program.dialect.canonical(call.text(0).value_or(""));
  std::replace_if(
      name.begin(), name.end(),
      [](char c) { return c == '-' || c == '.' || c == ' ' || c == ':' || c == '/'; }, '_');
  return name;
}

// parent, variables, chain, heirs
Value extend_template(CallContext& call) {
  const Template* child = Templates::of(call.world).at(call.run.unit);
  if (child == nullptr) return clean();
  const Value variables = call.argument(1);
  const Value heirs =
      call.values.store({call.argument(3).node, kUnknown}, {heirs_key(call, child->unit)},
                        {variables.node, kUnknown}, true);
  const Value chain = chain_to_here(call, call.argument(2));
  Templates::Found parents = find_templates(call, child->engine, call.argument(0), variables);
  std::erase(parents.templates, child);
  // Without its parent, as when that is in a package, each block is still printed somewhere.
  if (parents.templates.empty() || parents.is_guess) {
    for (const auto& [name, routine] : child->functions) {
      if (name.starts_with("block_"))
        run_templates(call, {{child}}, name,
                      std::array{variables, chain, Value{heirs.node, kUnknown}});
    }
  }
  if (parents.is_guess)
    std::erase_if(parents.templates, [](const Template* each) { return each->extends; });
  return run_templates(call, parents, "template",
                       std::array{variables, parents.is_guess ? call.world.text("") : chain,
                                  Value{heirs.node, kUnknown}});
}

// name, variables, the running function's own variables, chain, heirs
Value run_block(CallContext& call, bool is_parents) {
  Templates& templates = Templates::of(call.world);
  const Template* running = templates.at(call.run.unit);
  if (running == nullptr) return clean();
  const Value variables = with_variables(call, call.argument(1), call.argument(2));
  const Value chain = chain_to_here(call, call.argument(3));
  const Value heirs = call.argument(4);
  const auto run = [&](const Template* owner, std::string_view name, Value given) {
    return run_templates(call, {{owner}}, name, std::array{given, chain, heirs});
  };
  const std::string name = block_function(call);
  const auto known = call.facts.constant(chain.fact);
  if (known && call.text(0)) {
    const std::vector<const Template*> lineage = templates_in(call, *known);
    auto first = lineage.begin();
    if (is_parents)
      first = std::min(std::find(first, lineage.end(), running), lineage.end() - 1) + 1;
    const auto owner = std::find_if(
        first, lineage.end(), [&](const Template* each) { return each->functions.contains(name); });
    return owner == lineage.end() ? clean() : run(*owner, name, variables);
  }
  // Where the chain is not known, the parent's block has run in its own place.
  if (is_parents) return clean();
  std::vector<std::pair<const Template*, std::string_view>> blocks;
  for (const Template& each : templates.all()) {
    if (&each != running &&
        (!each.extends || each.engine != running->engine || heirs.node == kClean))
      continue;
    for (const auto& [function, routine] : each.functions) {
      if (call.text(0) ? function == name : function.starts_with("block_"))
        blocks.emplace_back(&each, function);
    }
  }
  if (blocks.empty()) return clean();
  return call.frame.any_of(blocks.size(), [&](std::size_t i) {
    const auto [owner, function] = blocks[i];
    return run(owner, function,
               owner == running
                   ? variables
                   : with_variables(call, call.values.load(heirs, heirs_key(call, owner->unit)),
                                    call.argument(2)));
  });
}

}  // namespace

std::vector<Behaviour> inheritance_behaviours() {
  return {
      {"template-extend", extend_template, Behaviour::kWritesOutput},
      {"template-block", [](CallContext& call) { return run_block(call, false); },
       Behaviour::kWritesOutput},
      {"template-parent-block", [](CallContext& call) { return run_block(call, true); },
       Behaviour::kWritesOutput},
  };
}

}  // namespace cocoa::php::dialect
