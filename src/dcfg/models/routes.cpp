#include "dcfg/models/routes.h"

#include <algorithm>
#include <string>

#include "dcfg/models/behaviours.h"

namespace cocoa::dcfg {
namespace {

// pattern: its callback's parameters are named by the pattern's placeholders
Value add_route(CallContext& call) {
  Facts& facts = call.facts;
  Routes& routes = call.world.part<Routes>();
  routes.all.push_back(route_of(call));
  for (const Instance* handler : call.callbacks) routes.handlers.insert(handler->signature.routine);
  constrain_by_pattern(call.world, routes.all.back(), facts.outline_of(call.argument(0).fact));
  if (call.model.result_class.empty()) return clean();
  const Member number{call.world.field("#route"), facts.number(std::ssize(routes.all) - 1)};
  const ClassId id = call.result_class();
  return clean(facts.make({Fact::Kind::Object, true, id}, {&number, 1}));
}

// placeholder, expression (or an array of both, or the model's guard), on what add_route returned
Value constrain_route(CallContext& call) {
  Facts& facts = call.facts;
  const std::vector<Route>& routes = call.world.part<Routes>().all;
  const Field field = call.world.field("#route");
  const auto number = facts.integer(facts.member(call.receiver().fact, field));
  if (!number || static_cast<std::size_t>(*number) >= routes.size()) return clean();
  const auto apply = [&](FactId name, FactId expression) {
    if (!facts.constant(name)) return;
    constrain(call.world, routes[static_cast<std::size_t>(*number)], *facts.constant(name),
              call.model.guard ? call.model.guard->keeps
                               : matched_by(call.world, facts.constant(expression).value_or(".*")));
  };
  apply(call.argument(0).fact, call.argument(1).fact);
  for (const Member& each : facts.members(call.argument(0).fact))
    apply(call.model.guard ? each.fact : facts.text(name_of(each.field)), each.fact);
  return clean();
}

}  // namespace

std::vector<Behaviour> route_behaviours() {
  return {
      {"route", add_route, Behaviour::kFollowsCallback},
      {"constrain", constrain_route},
  };
}

flow::Chars matched_by(World& world, std::string_view expression) {
  return world.regex("\x02^(?:" + std::string(expression) + ")$\x02").if_matched;
}

void constrain(World& world, const Route& route, std::string_view placeholder, flow::Chars keeps) {
  Values& values = world.values;
  const Symbol name = world.symbols.intern(placeholder);
  for (const Instance* handler : route.handlers) {
    const Routine& code = world.program.routine(handler->signature.routine);
    if (code.function == nullptr || code.function->parameters.empty()) continue;
    const auto& parameters = code.function->parameters;
    const auto named = std::find_if(parameters.begin(), parameters.end(), [&](const auto& each) {
      return world.program.symbol(code.unit, each.name) == name;
    });
    const bool is_key = named == parameters.end();
    const Port& port = is_key
                           ? handler->ports.back()
                           : handler->ports[kFirstParameterPort +
                                            static_cast<std::size_t>(named - parameters.begin())];
    for (std::size_t edge = route.first_edge; edge < route.end_edge; ++edge) {
      if (world.draft.edges[edge].use != port.in.node) continue;
      const Value passed{world.draft.edges[edge].definition, kUnknown};
      const Value kept =
          values.filtered(is_key ? values.load(passed, field_named(name)) : passed, {keeps});
      const NodeId limited =
          is_key ? values.store(passed, {field_named(name)}, kept).node : kept.node;
      world.draft.edges[edge].definition = limited;
    }
  }
}

void constrain_by_pattern(World& world, const Route& route, std::string_view pattern) {
  for (auto open = pattern.find('{'); open != std::string_view::npos;
       open = pattern.find('{', open)) {
    std::size_t close = open + 1;
    for (int depth = 1; close < pattern.size(); ++close) {
      depth += pattern[close] == '{' ? 1 : 0;
      if (pattern[close] == '}' && --depth == 0) break;
    }
    const std::string_view inside = pattern.substr(open + 1, close - open - 1);
    open = close;
    const std::size_t mark = inside.find_first_of(":<");
    if (mark == std::string_view::npos) continue;
    const std::string_view expression =
        inside.substr(0, inside[mark] == '<' ? inside.rfind('>') : inside.size()).substr(mark);
    if (expression.size() > 1 && !has_hole(expression))
      constrain(world, route, inside.substr(0, mark), matched_by(world, expression.substr(1)));
  }
}

void constrain_by_settings(World& world, const Route& route, const Routine& handler,
                           std::string_view requirements) {
  const itl::Unit& unit = world.program.units[handler.unit];
  // With several routes, the limits of one do not bind the others.
  std::vector<itl::TextId> attributes = handler.function->attributes;
  std::sort(attributes.begin(), attributes.end());
  if (std::adjacent_find(attributes.begin(), attributes.end()) != attributes.end()) return;
  for (const itl::Setting& setting : handler.function->settings) {
    const std::string_view value = unit.text(setting.value);
    if (setting.key == 0) {
      constrain_by_pattern(world, route, value);
    } else if (unit.text(setting.argument) == requirements) {
      const auto* named = lookup(world.program.knowledge.validators, value);
      if (named != nullptr || setting.is_text)
        constrain(world, route, unit.text(setting.key),
                  setting.is_text ? matched_by(world, value) : *named);
    }
  }
}

}  // namespace cocoa::dcfg
