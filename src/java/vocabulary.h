// The names by which the lowering asks for what the ITL has no operation for. The functions have
// models under rules/java, and the dialect gives the casts and relations their meaning.
#pragma once

#include <string_view>

namespace cocoa::java::vocabulary {

inline constexpr std::string_view kLanguage = "java";

/// The class of every array of objects. Arrays are references, as collections are.
inline constexpr std::string_view kArray = "java.lang.Array";

/// The class of what a servlet writes its response to.
inline constexpr std::string_view kResponseWriterClass = "cocoa.ResponseWriter";

// Casts. One to a primitive type, or to kValue, leaves no text. One to a class gives that class to
// an object that has none.
inline constexpr std::string_view kValue = "value";        ///< A date, a UUID, an enum's constant.
inline constexpr std::string_view kText = "string";        ///< What toString() gives.
inline constexpr std::string_view kElements = "elements";  ///< What a loop runs through.
inline constexpr std::string_view kClassOf = "class";      ///< The name of an object's class.

// Casts of whole numbers, which carry only how large input can make them. See dialect/numbers.cpp.
inline constexpr std::string_view kNarrowed = "narrowed to ";  ///< Before the name of the type.
inline constexpr std::string_view kWidened = "widened";
inline constexpr std::string_view kMagnitude = "magnitude";
/// The same object, of a class that holds no input.
inline constexpr std::string_view kWithoutInput = "without-input";

/// The relation of Compare that tests one character, so that its failure says something too.
inline constexpr std::string_view kIsCharacter = "is";
/// In the operator of Arithmetic, what stands before the type that it could overflow: "+ in int".
inline constexpr std::string_view kIn = " in ";
/// The operator of Arithmetic whose result is not a whole number.
inline constexpr std::string_view kInexact = "inexact";

// Functions that give a handler its input.
inline constexpr std::string_view kParameter = "cocoa.parameter";
inline constexpr std::string_view kPathVariable = "cocoa.pathVariable";
inline constexpr std::string_view kHeader = "cocoa.header";
inline constexpr std::string_view kNumber = "cocoa.number";
inline constexpr std::string_view kCookie = "cocoa.cookie";
inline constexpr std::string_view kBody = "cocoa.body";
inline constexpr std::string_view kRequestAttribute = "cocoa.requestAttribute";  ///< (name)
inline constexpr std::string_view kSessionAttribute = "cocoa.sessionAttribute";  ///< (name)
inline constexpr std::string_view kResponseWriter = "cocoa.responseWriter";
inline constexpr std::string_view kMatching = "cocoa.matching";  ///< (value, regular expression)

// Functions that give input from the environment.
inline constexpr std::string_view kStandardInput = "cocoa.standardInput";
inline constexpr std::string_view kCommandLine = "cocoa.commandLine";

// Functions that take what a handler returns.
inline constexpr std::string_view kRespond = "cocoa.respond";    ///< (value, declared content type)
inline constexpr std::string_view kView = "cocoa.view";          ///< (name or view, model...)
inline constexpr std::string_view kRedirect = "cocoa.redirect";  ///< (target)
inline constexpr std::string_view kForward = "cocoa.forward";    ///< (path)

/// (value, text...): a setting, with the texts that the tree's .properties files give it.
inline constexpr std::string_view kConfigured = "cocoa.configured";

// Functions for MyBatis.
inline constexpr std::string_view kMapperText = "cocoa.mapperText";  ///< (SQL up to a pasted value)
inline constexpr std::string_view kMapperStatement = "cocoa.mapperStatement";  ///< (SQL, value...)
inline constexpr std::string_view kProperty = "cocoa.property";  ///< (bean or map, name)

/// The static method of a template's class that a view runs, with the model.
inline constexpr std::string_view kRender = "_render(1)";

}  // namespace cocoa::java::vocabulary
