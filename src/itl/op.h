#pragma once

#include <cstdint>

namespace cocoa::itl {

/// What a node does. Each comment gives the children in order, and `text` where it is used.
/// `x?` is always present but may be a `None` node; `x...` is any number of children.
///
/// Names of functions, classes and methods are canonical: fully qualified, without a leading
/// separator, and folded to lower case where the language ignores case. Variables, fields and
/// constants keep their case and carry no sigil.
enum class Op : std::uint8_t {
  None,

  // Literals.
  Null,
  True,
  False,
  Number,     ///< text: the value; whole numbers in decimal
  String,     ///< text: the bytes, with escapes resolved
  ClassName,  ///< text: a class. Used as a value, it is the class's name as a string.
  OwnClass,   ///< The class that the code is written in (for a trait, the class that uses it).
  BaseClass,  ///< Its parent.
  LateClass,  ///< The class that the running method was called on.
  FilePath,   ///< The path of this unit.

  // Places: what can be assigned to.
  Variable,         ///< text: a variable of the running scope
  Global,           ///< text: a variable of the outermost scope
  Ambient,          ///< text: a variable that the runtime supplies, as rules spell it ("$_GET")
  DynamicVariable,  ///< name. With kOutermost, it is looked up in the outermost scope.
  This,
  Index,        ///< base, key? (no key: append)
  Field,        ///< object, name (a String, unless it is computed)
  StaticField,  ///< class, name

  // Values.
  Constant,       ///< text: a qualified name. With kOrGlobal, its last segment is tried next.
  ClassConstant,  ///< class; text: the constant or enum case
  Concat,         ///< part... Chains are flat, and adjacent literals are joined.
  Array,          ///< Item... As the target of an assignment, it takes the value apart.
  Item,           ///< key?, value? (a hole in a pattern has none). kByReference, kSpread.
  Assign,         ///< target, value. Compound forms share the target's node: a = a . b
  Alias,          ///< target, place: the two become one variable
  Add,            ///< operand...: a sum of numbers or a union of arrays
  Arithmetic,     ///< operand...; text: the operator ("-", "|", "++"). A number, but for ++.
  Equal,          ///< left, right. kStrict. Inequality is Not(Equal).
  Compare,        ///< left, right; text: "<", "<=", ">", ">=" or "xor". Always a boolean.
  Not,            ///< operand
  And,            ///< operand..., flat, with short circuit
  Or,             ///< operand..., flat, with short circuit
  Coalesce,       ///< value, fallback
  Conditional,    ///< condition, then? (none: the condition's value), otherwise
  Match,          ///< subject, Case... whose bodies are expressions
  Cast,           ///< operand; text: "int", "float", "bool", "string", "array", "object", "null"
  InstanceOf,     ///< value, class
  IsSet,          ///< place...
  Clone,          ///< object
  Closure,        ///< `text` is an index into Unit::functions, not into the strings

  // Calls. An argument is an expression or an Argument. With kNoCall there are no arguments and
  // the result is the callable itself.
  Call,        ///< argument...; text: the function. kOrGlobal as for Constant.
  CallValue,   ///< callable, argument...
  CallMethod,  ///< object, name, argument...
  CallStatic,  ///< class, name, argument...
  New,         ///< class, argument...
  Argument,    ///< value; text: the parameter's name, or empty with kSpread

  // Effects, which may stand where a value does.
  Output,   ///< value...: written to the response. Inline text is an Output of a String.
  Exit,     ///< value?: written to the response first
  Throw,    ///< value
  Yield,    ///< key?, value?. With kSpread, yields all that the value holds.
  Include,  ///< path. kOnce.

  // Statements. Any expression is one too.
  Block,       ///< statement... As an expression, it has the value of its last child.
  If,          ///< condition, body, condition, body, ..., otherwise? (chains are flat)
  Loop,        ///< condition?, body, step?. With kBodyFirst, the body runs before the test.
  Each,        ///< subject, key target?, value target, body. kByReference.
  Switch,      ///< subject, Case... that fall through
  Case,        ///< body, label... (no label: the default)
  Try,         ///< body, finally?, Catch...
  Catch,       ///< Variable?, body, ClassName...
  Break,       ///< `text` is the number of enclosing loops and switches to leave
  Continue,    ///< likewise
  Return,      ///< value?
  Label,       ///< text
  Goto,        ///< text
  BindGlobal,  ///< text: a variable that from here on is the outermost scope's
  BindStatic,  ///< initial value?; text: a variable that outlives the call
  Unset,       ///< place...
  Define,      ///< value; text: a constant's qualified name
};

/// Bits of Node::flags.
inline constexpr std::uint8_t kByReference = 1U << 0U;
inline constexpr std::uint8_t kSpread = 1U << 1U;
inline constexpr std::uint8_t kStrict = 1U << 2U;
inline constexpr std::uint8_t kOrGlobal = 1U << 3U;
inline constexpr std::uint8_t kOnce = 1U << 4U;
inline constexpr std::uint8_t kBodyFirst = 1U << 5U;
inline constexpr std::uint8_t kNoCall = 1U << 6U;
inline constexpr std::uint8_t kOutermost = 1U << 7U;

}  // namespace cocoa::itl
