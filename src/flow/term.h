// The spelling of search terms, which the graph builder and the rules must agree on. Term keys
// are derived from these strings, so they are part of the index format.
#pragma once

#include <string>
#include <string_view>

namespace cocoa::flow::term {

/// Stands for the class in a method or field term.
inline constexpr std::string_view kAnyClass = "*";      ///< Whatever the object is.
inline constexpr std::string_view kUnknownClass = "?";  ///< Only where its class is not known.

/// Positions beside the arguments, which count from 1.
inline constexpr int kResult = 0;
inline constexpr int kReceiver = -1;

/// Constructs of the language that count as functions of one argument.
inline constexpr std::string_view kOutput = "echo";  ///< All that writes to the response.
inline constexpr std::string_view kInclude = "include";

/// The name under which `new` calls a class.
inline constexpr std::string_view kConstructor = "__construct";

/// The method of a library's class that stands for `object[key]`.
inline constexpr std::string_view kReadIndex = "offsetget";

/// The method of a library's class that a framework calls before it passes an object to a handler.
inline constexpr std::string_view kOnInjection = "validateresolved";

/// The channel of values that are called, where they may be the name of a function.
inline constexpr std::string_view kCalledName = "callable-name";

/// The hidden state, for models, that holds the exceptions which nothing catches.
inline constexpr std::string_view kUncaught = "uncaught-exception";

/// The channel of text that a framework sends as the response.
inline constexpr std::string_view kRouteParameter = "route-parameter";
inline constexpr std::string_view kResponseBody = "response-body";
/// The channel of what is assigned to a variable that persists.
inline constexpr std::string_view kSessionValue = "session-value";
/// The channel of the parts of a path that decide the ending of an uploaded file.
inline constexpr std::string_view kStoredFileName = "stored-file-name";

/// `callee` is a canonical name: "mysqli_query" or, from `method`, "pdo::query".
/// An argument has outputs too, where a model says that the call writes to it.
/// `selector` narrows the term to calls whose selecting argument (see rules::Model) is that
/// string or named constant: "?" if it is neither, and "-" if it is left out.
std::string call(std::string_view callee, int position, std::string_view selector = {});
std::string method(std::string_view class_name, std::string_view name);

/// A field read from outside its class. `name` may be "*", for any that the class does not declare.
std::string field(std::string_view class_name, std::string_view name);

/// A read of a variable that the runtime supplies. `key` is empty for every read, "?" for those
/// whose key is not known, a key, or a key's first word and a star, as in "HTTP_*".
std::string ambient(std::string_view variable, std::string_view key = {});

/// A channel that models name, such as "route-parameter".
std::string channel(std::string_view name);

}  // namespace cocoa::flow::term
