// Handing a request on to a view or a page, and the attributes that go with it.
#include "java/dialect/behaviours.h"
#include "java/vocabulary.h"

namespace cocoa::java::dialect {
namespace {

constexpr std::string_view kViewMember = "#view";

/// What stands in the query of a page's path cannot choose the page.
void post_page(CallContext& call, std::string_view channel, Value path) {
  const std::string_view outline = call.facts.outline_of(path.fact);
  if (outline.find('?') >= outline.find(kHole)) post(call, channel, path);
}

// path
Value hand_to_page(CallContext& call) {
  post_page(call, "included-page", call.argument(0));
  return {};
}

// On a ModelAndView: [name, [model | key, value]]
Value name_view(CallContext& call) {
  Value view = receiver_object(call);
  post_page(call, "view-name", call.argument(0));
  if (call.count() > 0)
    view.fact = call.facts.with_member(view.fact, call.world.field(kViewMember),
                                       call.argument(0).fact, false);
  if (call.count() == 2) view.node = call.values.either(view.node, call.argument(1).node);
  if (call.count() == 3)
    view = call.values.store(view, call.values.key(call.argument(1)), call.argument(2));
  return change_receiver(call, view);
}

/// False if no template has that name.
bool render(CallContext& call, std::string_view name, Value model) {
  World& world = call.world;
  bool is_found = false;
  for (const std::string& ending : world.program.knowledge.template_suffixes) {
    const std::string path = kHole + ('/' + std::string(name.substr(0, name.find(" ::"))) + ending);
    for (const UnitId unit : world.program.files.find(path, call.run.unit, call.run.unit)) {
      const itl::Unit& code = world.program.units[unit];
      for (std::uint32_t index = 0; index < code.functions.size(); ++index) {
        if (code.text(code.functions[index].name) != vocabulary::kRender) continue;
        Call inner{call.given.place};
        inner.add(model);
        const Target target{world.program.function_routine(unit, index),
                            world.classes.declared_at(unit, code.functions[index].owner)};
        call.frame.perhaps([&] { call.calls.invoke(target, inner); });
        is_found = true;
      }
    }
  }
  return is_found;
}

// name or ModelAndView, model...
Value view(CallContext& call) {
  const Value result = call.argument(0);
  const bool has_model = call.facts.is(result.fact, Fact::Kind::Object);
  Value model = has_model ? result : call.count() > 1 ? call.argument(1) : clean();
  for (int index = 1; index < call.count(); ++index)
    model.node = call.values.either(model.node, call.argument(index).node);
  if (!has_model) post_page(call, "view-name", result);
  const FactId name =
      has_model ? call.facts.member(result.fact, call.world.field(kViewMember)) : result.fact;
  for (const FactId option : call.facts.options(name)) {
    const std::optional<std::string_view> text = likely_text(call.facts, option);
    const bool is_no_view =
        option == kNull || (text && (text->empty() || text->find(':') < text->find(' ')));
    if (is_no_view || (text && render(call, *text, model)) || model.node == kClean) continue;
    call.values.at = call.given.place.position;
    call.world.gap(text ? "this view names no template of the program"
                        : "which view this shows is not known");
  }
  call.values.at = call.given.place.position;
  return result;
}

// name. The model's `scope` is the variable that holds the attributes.
Value read_attribute(CallContext& call) {
  return call.world.shared.read_ambient(call.world.symbols.intern(call.option("scope")),
                                        call.values.key(call.argument(0)));
}

// name, value
Value write_attribute(CallContext& call) {
  if (call.count() < 2) return {};
  call.world.shared.write_ambient(call.world.symbols.intern(call.option("scope")),
                                  call.values.key(call.argument(0)),
                                  call.frame.with_future(call.argument(1)));
  return {};
}

}  // namespace

std::vector<Behaviour> view_behaviours() {
  return {
      {"hand-to-page", hand_to_page},
      {"name-view", name_view},
      {"view", view},
      {"read-attribute", read_attribute, Behaviour::kTakesKey},
      {"write-attribute", write_attribute, Behaviour::kTakesKey},
  };
}

}  // namespace cocoa::java::dialect
