// The methods that Spring, JAX-RS and Struts call for a request, and what they give them.
#pragma once

#include "java/types/declarations.h"

namespace cocoa::java {

struct Endpoint {
  enum class Framework : std::uint8_t { Spring, JaxRs, Struts, Messages };
  /// What becomes of the method's result.
  enum class Answer : std::uint8_t { Nothing, Body, View };

  Framework framework = Framework::Spring;
  Answer answer = Answer::Nothing;
  /// The method that carries the annotations: itself, or one that it overrides.
  const Method* mapped = nullptr;
  std::string_view content_type;  ///< Empty if it is not fixed.
  std::vector<std::string_view> paths;
};

std::optional<Endpoint> endpoint_of(const Method& method);

/// Where the value of a parameter, or of a resource's field, comes from.
struct Binding {
  std::string_view function;  ///< One of vocabulary.h. Empty if it is no input.
  std::string_view name;      ///< For an attribute or a path variable.
  bool is_model = false;      ///< The view gets what the method puts in it.
};

Binding binding_of(const Endpoint& endpoint, const Variable& parameter);
/// Only by the variable's own annotation.
Binding annotated_binding(const Variable& variable);

/// Whether a result of this type can be sent as it is, and not as JSON.
bool may_be_sent_as_text(const Type& type);

/// The regular expression that a path variable must match, as in `{id:\d+}`, or nothing.
std::string_view pattern_of_placeholder(const Endpoint& endpoint, std::string_view name);

/// The regular expressions that Bean Validation makes a field or a parameter match.
std::vector<std::string_view> patterns_of(const Variable& variable);

/// Whether Bean Validation checks the fields of this parameter or field.
bool is_validated(const Variable& variable);

}  // namespace cocoa::java
