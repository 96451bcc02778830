#pragma once

#include <cstdint>
#include <string_view>

namespace cocoa::php {

// clang-format off
#define COCOA_PHP_KEYWORDS(X)                                                                      \
  X(Abstract, "abstract") X(And, "and") X(Array, "array") X(As, "as") X(Break, "break")            \
  X(Case, "case") X(Catch, "catch") X(Class, "class") X(Clone, "clone") X(Const, "const")          \
  X(Continue, "continue") X(Declare, "declare") X(Default, "default") X(Do, "do") X(Echo, "echo")  \
  X(Else, "else") X(ElseIf, "elseif") X(EndDeclare, "enddeclare") X(EndFor, "endfor")              \
  X(EndForeach, "endforeach") X(EndIf, "endif") X(EndSwitch, "endswitch") X(EndWhile, "endwhile")  \
  X(Enum, "enum") X(Extends, "extends") X(Final, "final") X(Finally, "finally") X(Fn, "fn")        \
  X(For, "for") X(Foreach, "foreach") X(Function, "function") X(Global, "global") X(Goto, "goto")  \
  X(If, "if") X(Implements, "implements") X(Include, "include") X(IncludeOnce, "include_once")     \
  X(InstanceOf, "instanceof") X(InsteadOf, "insteadof") X(Interface, "interface") X(List, "list")  \
  X(Match, "match") X(Namespace, "namespace") X(New, "new") X(Or, "or") X(Print, "print")          \
  X(Private, "private") X(Protected, "protected") X(Public, "public") X(ReadOnly, "readonly")      \
  X(Require, "require") X(RequireOnce, "require_once") X(Return, "return") X(Static, "static")     \
  X(Switch, "switch") X(Throw, "throw") X(Trait, "trait") X(Try, "try") X(Use, "use")              \
  X(Var, "var") X(While, "while") X(Xor, "xor") X(Yield, "yield")

// Operators that share a first character stand together, the longer before the shorter.
#define COCOA_PHP_OPERATORS(X)                                                                     \
  X(LeftParen, "(") X(RightParen, ")") X(LeftBracket, "[") X(RightBracket, "]") X(LeftBrace, "{")  \
  X(RightBrace, "}") X(Comma, ",") X(Semicolon, ";") X(Dollar, "$") X(Backslash, "\\") X(At, "@")  \
  X(Tilde, "~") X(Attribute, "#[") X(DoubleColon, "::") X(Colon, ":")                              \
  X(Identical, "===") X(Equal, "==") X(DoubleArrow, "=>") X(Assign, "=")                           \
  X(NotIdentical, "!==") X(NotEqual, "!=") X(Bang, "!")                                            \
  X(Spaceship, "<=>") X(ShiftLeftAssign, "<<=") X(ShiftLeft, "<<") X(LessEqual, "<=")              \
  X(Unequal, "<>") X(Less, "<")                                                                    \
  X(ShiftRightAssign, ">>=") X(ShiftRight, ">>") X(GreaterEqual, ">=") X(Greater, ">")             \
  X(Increment, "++") X(PlusAssign, "+=") X(Plus, "+")                                              \
  X(Arrow, "->") X(Decrement, "--") X(MinusAssign, "-=") X(Minus, "-")                             \
  X(PowerAssign, "**=") X(Power, "**") X(StarAssign, "*=") X(Star, "*")                            \
  X(SlashAssign, "/=") X(Slash, "/") X(PercentAssign, "%=") X(Percent, "%")                        \
  X(Ellipsis, "...") X(DotAssign, ".=") X(Dot, ".") X(CaretAssign, "^=") X(Caret, "^")             \
  X(BothAmpersands, "&&") X(AmpersandAssign, "&=") X(Ampersand, "&")                               \
  X(BothBars, "||") X(Pipe, "|>") X(BarAssign, "|=") X(Bar, "|")                                   \
  X(CoalesceAssign, "?\?=") X(Coalesce, "??") X(NullsafeArrow, "?->") X(Question, "?")
// clang-format on

enum class Kind : std::uint8_t {
#define COCOA_PHP_ENUMERATOR(name, spelling) name,
  COCOA_PHP_KEYWORDS(COCOA_PHP_ENUMERATOR) COCOA_PHP_OPERATORS(COCOA_PHP_ENUMERATOR)
#undef COCOA_PHP_ENUMERATOR
      Name,  ///< Qualified or not.
  Number,
  End,

  // The grammar never sees the kinds below: see terminals.h.
  Variable,  ///< Its range leaves the '$' out.
  Cast,      ///< Its range is the type's name; `detail` is how far the '(' is before it.
  YieldFrom,
  SingleQuoted,  ///< With its quotes.
  DoubleQuoted,  ///< With its quotes, and nothing interpolated.
  Verbatim,      ///< Text that stands for itself: inline HTML, or the key in "$a[key]".
  QuotedText,    ///< The text between two interpolations.
  BacktickText,
  HeredocText,  ///< `detail` is the indentation to take off each line.
  NowdocText,   ///< Likewise.
  Template,     ///< Starts a string with parts, which follow as if they were a call's arguments.
  Backtick,     ///< Likewise.
  Modifiers,    ///< A run of `public`, `static` and the like; `detail` holds their bits.
  Filler,       ///< Stands for nothing in the source.
};

inline constexpr unsigned kTerminalCount = static_cast<unsigned>(Kind::End) + 1;

/// Bits of a Modifiers token's detail.
inline constexpr std::uint16_t kStaticModifier = 1U << 0U;
inline constexpr std::uint16_t kAbstractModifier = 1U << 1U;
inline constexpr std::uint16_t kHiddenModifier = 1U << 2U;

struct Token {
  Kind kind = Kind::End;
  Kind shown = Kind::End;  ///< What the grammar takes it for.
  std::uint16_t detail = 0;
  std::uint32_t offset = 0;
  std::uint32_t length = 0;
};

constexpr bool is_keyword(Kind kind) { return kind <= Kind::Yield; }

template <typename... Kinds>
constexpr bool is_any(Kind kind, Kinds... kinds) {
  return ((kind == kinds) || ...);
}

/// How the grammar's terminal `kind` is written. All names are "a", and all numbers "1".
std::string_view spelling(Kind kind);

/// The keyword that `word` is in any letter case, or else Name.
Kind classify_word(std::string_view word);

/// The longest operator that `text` starts with, or else End.
Kind match_operator(std::string_view text);

}  // namespace cocoa::php
