#include "java/web/endpoints.h"

#include <algorithm>
#include <array>

#include "java/types/generics.h"
#include "java/types/overloads.h"
#include "java/vocabulary.h"

// Annotations are known by their simple names, which also serves where a file imports whole
// packages, and for the frameworks that have copied these names.
namespace cocoa::java {
namespace {

using Names = std::initializer_list<std::string_view>;
using Framework = Endpoint::Framework;
using Answer = Endpoint::Answer;

const Annotation* any_annotation(const Modifiers& annotated, Names names) {
  for (const std::string_view name : annotated.annotations.empty() ? Names() : names) {
    if (const Annotation* found = annotated.annotation(name)) return found;
  }
  return nullptr;
}

const Annotation* inherited_annotation(const Class& owner, Names names) {
  for (const Class* ancestor : owner.lineage) {
    if (const Annotation* found = any_annotation(*ancestor, names)) return found;
  }
  return nullptr;
}

bool is_named(const Type& type, Names names) {
  return type.is_known() && std::ranges::find(names, type.of->simple_name) != names.end();
}

/// Of several types that a client may choose from, one that can run scripts.
std::string_view content_type_in(const Annotation* annotation, std::string_view setting) {
  std::string_view found;
  if (annotation == nullptr) return found;
  for (const Annotation::Setting& each : annotation->settings) {
    if (each.name != setting) continue;
    if (found.empty() || each.value.find("ml") != std::string::npos) found = each.value;
  }
  return found;
}

void add_paths(Endpoint& endpoint, const Annotation* annotation) {
  if (annotation == nullptr) return;
  for (const Annotation::Setting& each : annotation->settings) {
    if (each.name == "value" || each.name == "path") endpoint.paths.push_back(each.value);
  }
}

std::optional<Endpoint> spring_endpoint(const Method& mapped, const Class& owner) {
  const Annotation* mapping =
      any_annotation(mapped, {"RequestMapping", "GetMapping", "PostMapping", "PutMapping",
                              "DeleteMapping", "PatchMapping", "ExceptionHandler"});
  if (mapping == nullptr) {
    if (mapped.annotation("ModelAttribute") == nullptr) return std::nullopt;
    return Endpoint{Framework::Spring, Answer::Nothing, &mapped};
  }
  const bool sends_body = mapped.annotation("ResponseBody") != nullptr ||
                          is_named(mapped.result, {"ResponseEntity", "HttpEntity"}) ||
                          inherited_annotation(owner, {"RestController", "ResponseBody",
                                                       "RestControllerAdvice"}) != nullptr;
  Endpoint endpoint{Framework::Spring, sends_body ? Answer::Body : Answer::View, &mapped,
                    content_type_in(mapping, "produces")};
  if (is_named(mapped.result, {"ModelAndView"})) endpoint.answer = Answer::View;
  if (endpoint.content_type.empty()) {
    endpoint.content_type =
        content_type_in(inherited_annotation(owner, {"RequestMapping"}), "produces");
  }
  add_paths(endpoint, mapping);
  return endpoint;
}

std::optional<Endpoint> jax_rs_endpoint(const Method& mapped, const Class& owner) {
  if (any_annotation(mapped, {"GET", "POST", "PUT", "DELETE", "PATCH", "HEAD", "OPTIONS",
                              "HttpMethod", "Path"}) == nullptr)
    return std::nullopt;
  const Annotation* produces = mapped.annotation("Produces");
  if (produces == nullptr) produces = inherited_annotation(owner, {"Produces"});
  Endpoint endpoint{Framework::JaxRs, Answer::Body, &mapped, content_type_in(produces, "value")};
  add_paths(endpoint, mapped.annotation("Path"));
  return endpoint;
}

/// Struts 1 hands an action its form, and Struts 2 calls an action's setters.
bool is_struts_input(const Method& method) {
  if (method.owner->is_a("org.apache.struts.action.Action")) {
    return !method.is_private && method.parameters.size() == 4 &&
           is_named(method.parameters[1].type, {"ActionForm"});
  }
  return method.is_public && method.name.starts_with("set") && method.parameters.size() == 1 &&
         method.annotations.empty() && method.parameters[0].type.is(Nature::String) &&
         method.owner->is_a("com.opensymphony.xwork2.Action");
}

bool holds_input(const Type& type) {
  if (type.is_textless()) return type.is(Nature::Whole);
  const bool is_container =
      type.dimensions > 0 || is_named(type, {"List", "Set", "Collection", "Optional"});
  return !is_container || type.is(Nature::Text) || !element_of(type).is_textless();
}

/// Whether Spring fills a parameter of this type from the request, if nothing says otherwise.
bool is_bound_by_default(const Type& type) {
  if (!type.is_known()) return false;
  if (!type.of->is_program()) {
    return type.is(Nature::String) || type.is(Nature::Whole) || type.dimensions > 0 ||
           is_named(type, {"Optional", "List", "Set", "MultipartFile", "Part"});
  }
  return !type.of->is_interface() && std::ranges::none_of(type.of->lineage, [](const Class* each) {
    return is_named({each}, {"Principal", "UserDetails", "Authentication"});
  });
}

}  // namespace

std::optional<Endpoint> endpoint_of(const Method& method) {
  if (method.name.empty() || !method.has_body) return std::nullopt;
  Methods candidates = overridden_by(method);
  candidates.insert(candidates.begin(), &method);
  for (const Method* mapped : candidates) {
    if (mapped->annotations.empty()) continue;
    if (auto found = spring_endpoint(*mapped, *method.owner)) return found;
    if (auto found = jax_rs_endpoint(*mapped, *method.owner)) return found;
    if (any_annotation(*mapped, {"OnMessage", "MessageMapping", "WebMethod", "QueryMapping",
                                 "MutationMapping"}) != nullptr)
      return Endpoint{Framework::Messages, Answer::Nothing, mapped};
  }
  if (is_struts_input(method)) return Endpoint{Framework::Struts, Answer::Nothing, &method};
  return std::nullopt;
}

Binding annotated_binding(const Variable& variable) {
  using namespace vocabulary;  // NOLINT(google-build-using-namespace)
  constexpr auto kSources = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"RequestParam", kParameter},
      {"QueryParam", kParameter},
      {"FormParam", kParameter},
      {"FormDataParam", kParameter},
      {"MatrixParam", kParameter},
      {"MatrixVariable", kParameter},
      {"BeanParam", kParameter},
      {"ModelAttribute", kParameter},
      {"PathVariable", kPathVariable},
      {"PathParam", kPathVariable},
      {"RequestHeader", kHeader},
      {"HeaderParam", kHeader},
      {"CookieValue", kCookie},
      {"CookieParam", kCookie},
      {"RequestBody", kBody},
      {"RequestPart", kBody},
      {"RequestAttribute", kRequestAttribute},
      {"SessionAttribute", kSessionAttribute},
  });
  if (variable.annotations.empty() || !holds_input(variable.type)) return {};
  for (const auto& [name, function] : kSources) {
    const Annotation* found = variable.annotation(name);
    if (found == nullptr || found->of->name.starts_with("io.swagger.")) continue;
    const std::string_view given = found->value().empty() ? found->value("name") : found->value();
    return {function, given.empty() ? variable.name : given};
  }
  return {};
}

Binding binding_of(const Endpoint& endpoint, const Variable& parameter) {
  const Type& type = parameter.type;
  if (const Binding annotated = annotated_binding(parameter); !annotated.function.empty())
    return annotated;
  // An annotation of the program's own stands for a resolver of its own.
  const bool is_supplied =
      any_annotation(parameter, {"Context", "Suspended", "Value", "AuthenticationPrincipal",
                                 "CurrentSecurityContext", "Auth"}) != nullptr ||
      std::ranges::any_of(parameter.annotations, [](const Annotation& each) {
        return each.of->is_program() && each.of->annotation("Constraint") == nullptr;
      });
  if (is_supplied || !holds_input(type) || type.is_a("java.lang.Throwable")) return {};
  switch (endpoint.framework) {
    case Framework::Struts:
      return type.is(Nature::String) || is_named(type, {"ActionForm"})
                 ? Binding{vocabulary::kParameter}
                 : Binding();
    case Framework::Spring:
      if (is_named(type, {"Model", "ModelMap", "Map", "ModelAndView"})) return {.is_model = true};
      if (is_named(type, {"Writer", "PrintWriter", "OutputStream"}))
        return {vocabulary::kResponseWriter};
      if (is_named(type, {"HttpEntity", "RequestEntity", "InputStream", "Reader"}))
        return {vocabulary::kBody};
      return is_bound_by_default(type) ? Binding{vocabulary::kParameter} : Binding();
    default:
      return is_named(type, {"Session", "Principal"}) ? Binding() : Binding{vocabulary::kBody};
  }
}

bool may_be_sent_as_text(const Type& type) {
  if (is_named(type, {"ResponseEntity", "HttpEntity", "Mono", "Callable", "CompletableFuture",
                      "CompletionStage", "DeferredResult", "Optional"}))
    return may_be_sent_as_text(type.argument(0));
  return !type.is_known() || type.is(Nature::String) ||
         (type.is(Nature::Text) && type.dimensions > 0) || is_named(type, {"Object", "Response"});
}

std::string_view pattern_of_placeholder(const Endpoint& endpoint, std::string_view name) {
  // With several paths, the limits of one do not bind the others.
  if (endpoint.paths.size() != 1) return {};
  const std::string_view path = endpoint.paths[0];
  const std::size_t open = path.find('{' + std::string(name));
  std::size_t from =
      open == std::string_view::npos ? open : path.find_first_not_of(' ', open + name.size() + 1);
  if (from == std::string_view::npos || path[from] != ':') return {};
  from = std::min(path.find_first_not_of(' ', from + 1), path.size());
  int depth = 1;
  for (std::size_t at = from; at < path.size(); ++at) {
    if (path[at] == '{') ++depth;
    if (path[at] == '}' && --depth == 0) return path.substr(from, at - from);
  }
  return {};
}

std::vector<std::string_view> patterns_of(const Variable& variable) {
  std::vector<std::string_view> patterns;
  if (!variable.type.is(Nature::String)) return patterns;
  // A constraint in a group is checked only when that group is asked for.
  const auto holds = [](const Annotation* each) {
    return each != nullptr && each->setting("groups") == nullptr;
  };
  if (const Annotation* pattern = variable.annotation("Pattern"); holds(pattern)) {
    const Annotation::Setting* expression = pattern->setting("regexp");
    if (expression != nullptr && expression->is_constant) patterns.push_back(expression->value);
  }
  if (holds(any_annotation(variable, {"Digits", "DecimalMin", "DecimalMax", "Min", "Max", "UUID"})))
    patterns.emplace_back("[-+.0-9a-fA-F]*");
  return patterns;
}

bool is_validated(const Variable& variable) {
  return any_annotation(variable, {"Valid", "Validated"}) != nullptr;
}

}  // namespace cocoa::java
