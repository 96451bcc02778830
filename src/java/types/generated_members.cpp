// The members that nobody writes: a record's, a default constructor, and Lombok's.
#include <algorithm>

#include "java/types/declare.h"

namespace cocoa::java {
namespace {

using Body = Method::Body;

bool has_method(const Class& owner, std::string_view name, std::size_t arity) {
  const auto found = owner.methods_by_name.find(name);
  return found != owner.methods_by_name.end() &&
         std::ranges::any_of(found->second,
                             [&](const Method* each) { return each->parameters.size() == arity; });
}

const Annotation* lombok(const Modifiers& annotated, std::string_view name) {
  const Annotation* found = annotated.annotation(name);
  return found != nullptr && found->of->name.find("lombok") != std::string::npos ? found : nullptr;
}

class Generator {
 public:
  Generator(const Universe& universe, Class& owner, std::deque<Class>& made)
      : universe_(universe), owner_(owner), made_(made) {}

  void run() {
    // Methods will point to fields, so the last field comes first.
    add_logger();
    const bool is_record = owner_.kind == Kind::Record;
    for (const Variable& field : owner_.fields) {
      if (field.is_hidden) continue;
      if (is_record && !field.is_static) add(owner_, field.name, Body::Getter, field.type, &field);
      add_accessors(field);
    }
    if (is_record || has("Data") || has("Value") || has("ToString"))
      add(owner_, "toString", Body::Description, universe_.type("java.lang.String"));
    add_constructors();
    // NOLINTNEXTLINE(modernize-loop-convert): a builder adds methods
    for (std::size_t index = 0; index < owner_.methods.size(); ++index) {
      if (lombok(owner_.methods[index], "Builder") != nullptr) add_builder(owner_.methods[index]);
    }
    if (has("Builder") || has("SuperBuilder")) add_builder(add_constructor(all_fields()));
    if (!owner_.is_interface() && !owner_.methods_by_name.contains("")) add_constructor({});
  }

 private:
  [[nodiscard]] bool has(std::string_view name) const { return lombok(owner_, name) != nullptr; }

  std::string_view prefixed(std::string_view prefix, std::string_view name) {
    std::string& text = owner_.file->names.emplace_back(std::string(prefix) + std::string(name));
    if (char& first = text[prefix.size()]; first >= 'a' && first <= 'z')
      first = static_cast<char>(first - 'a' + 'A');
    return text;
  }

  static Variable parameter_for(const Variable& field) {
    Variable parameter;
    parameter.name = field.name;
    parameter.type = field.type;
    return parameter;
  }

  /// Null if the class has written that method itself.
  static Method* add(Class& to, std::string_view name, Body body, Type result,
                     const Variable* field = nullptr) {
    Method method;
    if (field != nullptr && body != Body::Getter) method.parameters = {parameter_for(*field)};
    if (name.empty() || has_method(to, name, method.parameters.size())) return nullptr;
    method.is_public = method.has_body = true;
    method.is_static = body == Body::NewBuilder || (field != nullptr && field->is_static);
    method.name = name;
    method.body = body;
    method.result = std::move(result);
    method.field = field;
    return &to.add(std::move(method));
  }

  void add_logger() {
    for (const char* name : {"Slf4j", "Log4j2", "Log4j", "Log", "CommonsLog", "XSlf4j"}) {
      if (!has(name)) continue;
      Variable& log = owner_.fields.emplace_back();
      log.is_static = log.is_final = log.is_fixed = true;
      log.name = "log";
      log.type = universe_.type("org.slf4j.Logger");
      log.owner = &owner_;
      log.folding = Variable::Folding::Done;
    }
  }

  void add_accessors(const Variable& field) {
    const auto wants = [&](std::string_view name) {
      return lombok(field, name) != nullptr || (!field.is_static && has(name));
    };
    const Annotation* style = lombok(field, "Accessors");
    if (style == nullptr) style = lombok(owner_, "Accessors");
    const bool is_fluent = style != nullptr && style->value("fluent") == "true";
    const bool is_flag = field.type.is_known() && field.type.of->name == "boolean";
    const bool says_is =
        is_flag && field.name.starts_with("is") && looks_like_class(field.name.substr(2));
    const auto name = [&](std::string_view prefix) {
      return is_fluent ? field.name : prefixed(prefix, field.name.substr(says_is ? 2 : 0));
    };
    if (wants("Getter") || wants("Data") || wants("Value"))
      add(owner_, name(is_flag ? "is" : "get"), Body::Getter, field.type, &field);
    if ((wants("Setter") || wants("Data")) && !field.is_final)
      add(owner_, name("set"), Body::Setter, {&owner_}, &field);
    if (wants("With")) add(owner_, prefixed("with", field.name), Body::Wither, {&owner_}, &field);
  }

  [[nodiscard]] std::vector<Variable> all_fields(bool only_required = false) const {
    std::vector<Variable> parameters;
    for (const Class* each : owner_.lineage) {
      if (each != &owner_ && !has("SuperBuilder")) break;
      for (const Variable& field : each->fields) {
        const bool is_required = field.is_final || field.annotation("NonNull") != nullptr;
        if (field.is_static || field.is_hidden || (field.has_value && field.is_final)) continue;
        if (only_required && (!is_required || field.has_value)) continue;
        parameters.push_back(parameter_for(field));
        if (lombok(field, "Singular") != nullptr) parameters.back().annotations = field.annotations;
      }
    }
    return parameters;
  }

  /// Or the one with the same types, which is there already.
  const Method& add_constructor(std::vector<Variable> parameters) {
    const auto class_of = [](const Variable& each) { return each.type.of; };
    for (const Method& each : owner_.methods) {
      if (each.name.empty() &&
          std::ranges::equal(each.parameters, parameters, {}, class_of, class_of))
        return each;
    }
    Method constructor;
    constructor.is_public = constructor.has_body = true;
    constructor.body = Body::Fields;
    constructor.parameters = std::move(parameters);
    return owner_.add(std::move(constructor));
  }

  void add_constructors() {
    const bool has_own = owner_.methods_by_name.contains("");
    if (has("NoArgsConstructor")) add_constructor({});
    if (has("AllArgsConstructor") || owner_.kind == Kind::Record || (has("Value") && !has_own))
      add_constructor(all_fields());
    if (has("RequiredArgsConstructor") || (has("Data") && !owner_.methods_by_name.contains("")))
      add_constructor(all_fields(true));
  }

  Class& builder_class() {
    const std::string_view name = prefixed(owner_.simple_name, "Builder");
    const auto written = std::ranges::find(owner_.nested, name, &Class::simple_name);
    if (written != owner_.nested.end()) return **written;
    Class& builder = *owner_.nested.emplace_back(&made_.emplace_back());
    builder.name = owner_.name + '.' + std::string(name);
    builder.simple_name = name;
    builder.file = owner_.file;
    builder.outer = &owner_;
    trace_lineage(builder);
    return builder;
  }

  // The builder's fields are named by its methods alone, so they need no declarations.
  void add_builder(const Method& target) {
    Class& builder = builder_class();
    for (const Variable& each : target.parameters) {
      add(builder, each.name, Body::Setter, {&builder}, &each);
      const Annotation* singular = lombok(each, "Singular");
      if (singular == nullptr) continue;
      const std::string_view one = singular->value().empty()
                                       ? each.name.substr(0, each.name.size() - 1)
                                       : owner_.file->names.emplace_back(singular->value());
      if (Method* adder = add(builder, one, Body::Adder, {&builder}, &each))
        adder->parameters[0].type = each.type.argument(0);
    }
    const Type built = target.name.empty() ? Type{&owner_} : target.result;
    if (Method* build = add(builder, "build", Body::Build, built)) build->target = &target;
    add(owner_, "builder", Body::NewBuilder, {&builder});
    add(owner_, "toBuilder", Body::ToBuilder, {&builder});
  }

  const Universe& universe_;
  Class& owner_;
  std::deque<Class>& made_;
};

}  // namespace

void generate_members(const Universe& universe, Class& owner, std::deque<Class>& made) {
  Generator(universe, owner, made).run();
}

}  // namespace cocoa::java
