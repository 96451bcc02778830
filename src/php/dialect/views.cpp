// Frameworks that run a template by its dotted name.
#include <algorithm>

#include "php/dialect/behaviours.h"

namespace cocoa::php::dialect {
namespace {

// The template's echoes are the sinks. The result remembers only its name, for add_to_view.
Value render_template(CallContext& call, bool is_first) {
  Facts& facts = call.facts;
  Values& values = call.values;
  const Field name_field = call.world.field("#template");

  const FactId name =
      is_first ? call.argument(0).fact : facts.member(call.receiver().fact, name_field);
  Value variables = call.argument(is_first ? 1 : 0);
  // `withTitle(x)` is `with('title', x)`.
  const std::string_view suffix =
      is_first ? ""
               : call.method_name().substr(std::min<std::size_t>(4, call.method_name().size()));
  if (!is_first && !call.method_name().starts_with("with")) return clean();
  if (!suffix.empty()) {
    variables = values.store(clean(kEmptyArray), {field_named(call.world.symbols.intern(suffix))},
                             variables);
  } else if (!is_first && call.argument(1) != Value())
    variables = values.store(clean(kEmptyArray), values.key(call.argument(0)), call.argument(1));
  // A template that another includes sees that one's variables too.
  if (is_first && call.run.function() == nullptr) {
    variables = values.merged(call.run.scope.defined_variables(), variables);
  }

  std::string path(facts.outline_of(name));
  std::replace(path.begin(), path.end(), '.', '/');
  for (const std::string& ending : call.world.program.knowledge.template_suffixes) {
    const auto find_in = [&](const std::string& folder) {
      return call.world.program.files.find(kHole + (folder + path + ending), values.at.unit,
                                           values.at.unit);
    };
    auto units = find_in("/views/");
    if (units.size() != 1) units = find_in("/Views/");
    if (units.size() != 1) continue;
    call.frame.perhaps([&] {
      call.calls.render(units[0], variables == Value() ? clean() : variables, call.given.place);
    });
    break;
  }
  const ClassId view = call.result_class();
  const Member remembered{name_field, name};
  return clean(is_first ? facts.make({Fact::Kind::Object, true, view}, {&remembered, 1})
                        : kUnknown);
}

// dotted name, variables
Value show_view(CallContext& call) { return render_template(call, true); }

// name, value (or an array), on what show_view returned
Value add_to_view(CallContext& call) { return render_template(call, false); }

}  // namespace

std::vector<Behaviour> view_behaviours() {
  return {
      {"template", show_view},
      {"template-variable", add_to_view},
  };
}

}  // namespace cocoa::php::dialect
