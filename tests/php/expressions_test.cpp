#include "php/lowered.h"

namespace cocoa::testing {
namespace {

TEST(Expressions, Numbers) {
  expect_all({
      {"0x1F; 0b101; 017; 0o17; 1_000; -0x10; 0;", "31 5 15 15 1000 -16 0"},
      {"1.5; .5; 1.; 1e3; 0.25E-2;", "1.5 .5 1. 1e3 0.25E-2"},
      {"TRUE; \\false; Null;", "True False Null"},
  });
}

TEST(Expressions, Escapes) {
  expect_all({
      {R"('a\'b\\c\n';)", R"("a'b\\c\\n")"},
      {R"("\x41\101\u{41}\$a\"\q\n";)", R"("AAA$a\"\\q\n")"},
      {R"("\u{e9}\400\e";)", R"("\xc3\xa9\x00\x1b")"},
      {R"(b"a$ {b} $1"; B'c';)", R"("a$ {b} $1" "c")"},
      {R"("\{$a}";)", R"((Concat "\\{" $a "}"))"},
  });
}

TEST(Expressions, Interpolation) {
  expect_all({
      {R"("$a";)", "(Concat $a)"},
      {R"("$a[k]$a[0]$a[-1]$a[$i]";)",
       R"((Concat (Index $a "k") (Index $a "0") (Index $a "-1") (Index $a $i)))"},
      {R"("$a->b->c $a?->d $a->";)",
       R"((Concat (Field $a "b") "->c " (Field $a "d") " " $a "->"))"},
      {R"("{$a["x$b"]->c()}";)", R"((Concat (CallMethod (Index $a (Concat "x" $b)) "c")))"},
      {R"("${a}${b['k']}${$c}";)", R"((Concat $a (Index $b "k") (DynamicVariable $c)))"},
      {R"("$_GET[id]";)", R"((Concat (Index (Ambient $_GET) "id")))"},
      {R"(`ls \` $a`;)", R"((Call shell_exec (Concat "ls ` " $a)))"},
      {R"("a$b"[0]; 'ab'[1]; 'f'(1);)",
       R"((Index (Concat "a" $b) 0) (Index "ab" 1) (CallValue "f" 1))"},
  });
}

TEST(Expressions, Heredocs) {
  expect_all({
      {"<<<A\nA;", R"("")"},
      {"<<<A\n\nA;", R"("")"},
      {"<<<\"A\"\n\\\"$x\nAB\nA . 'z';", R"((Concat "\\\"" $x "\nABz"))"},
      {"<<<A\n    a\n\n  $b  c\\n d\n  A;", R"((Concat "  a\n\n" $b "  c\n d"))"},
      {"[<<<'A'\n  $a\\n\n  A];", R"((Array (Item _ "$a\\n")))"},
      {"<<<A\n{$x[<<<A\nk\nA]}\\\nA;", R"((Concat (Index $x "k") "\\"))"},
  });
}

TEST(Expressions, Places) {
  expect_all({
      {"$this; $$a; ${'b'}; ${'_GET'};", "This (DynamicVariable $a) $b (Ambient $_GET)"},
      {"$GLOBALS['a']; $GLOBALS[$a]; $GLOBALS['_POST']; $GLOBALS;",
       "(Global a) (DynamicVariable:outermost $a) (Ambient $_POST) (Ambient $GLOBALS)"},
      {"$HTTP_GET_VARS; $argv; $_get;", "(Ambient $_GET) (Ambient $argv) $_get"},
      {"$a[]=1; $a[name]; $a[LIMIT]; $_SERVER[PHP_SELF];",
       R"((Assign (Index $a _) 1) (Index $a "name") (Index $a (Constant LIMIT)) (Index (Ambient $_SERVER) "PHP_SELF"))"},
      {"$a->Bb; $a?->$b; $a->{'c'}; $a->{C}; $a->class;",
       R"((Field $a "Bb") (Field $a $b) (Field $a "c") (Field $a (Constant C)) (Field $a "class"))"},
      {"A::$b; static::$$c; $o::$d;",
       R"((StaticField (ClassName a) "b") (StaticField LateClass $c) (StaticField $o "d"))"},
      {"$s{0}; $a[1]{$i + 1} = $o->p{0};",
       R"((Index $s 0) (Assign (Index (Index $a 1) (Add $i 1)) (Index (Field $o "p") 0)))"},
  });
}

TEST(Expressions, ArraysAndPatterns) {
  expect_all({
      {"array(1, 'k' => &$a, ...$b,); [];",
       R"((Array (Item _ 1) (Item:ref "k" $a) (Item:spread _ $b)) Array)"},
      {"[$a, [$b]];", "(Array (Item _ $a) (Item _ (Array (Item _ $b))))"},
      {"list(, $a, list($b)) = $c;",
       "(Assign (Array (Item _ _) (Item _ $a) (Item _ (Array (Item _ $b)))) $c)"},
      {"if (1) ['k' => &$a] = $c;", R"((If 1 (Block (Assign (Array (Item:ref "k" $a)) $c)) _))"},
      {"f()[1] = 2;", "(Assign (Index (Call f) 1) 2)"},
  });
}

TEST(Expressions, Operators) {
  expect_all({
      {"'a' . 'b' . $c . ('d' . \"e$f\");", R"((Concat "ab" $c "de" $f))"},
      {"$a + $b + $c - 1; -$a; $a <=> $b;",
       "(Arithmetic - (Add $a $b $c) 1) (Arithmetic - $a) (Arithmetic <=> $a $b)"},
      {"$a != $b; $a <> $b; $a !== $b; $a >= $b; $a XOR $b;",
       "(Not (Equal $a $b)) (Not (Equal $a $b)) (Not (Equal:strict $a $b)) (Compare >= $a $b) "
       "(Compare xor $a $b)"},
      {"$a && $b and $c || $d;", "(And $a $b (Or $c $d))"},
      {"$a ?? $b ?? $c; $a ?: $b;", "(Coalesce $a (Coalesce $b $c)) (Conditional $a _ $b)"},
      {"$a .= 'x'; $a += 1; $a ?\?= 2; $a <<= 3; --$a;",
       R"((Assign $a (Concat $a "x")) (Assign $a (Add $a 1)) (Assign $a (Coalesce $a 2)) (Assign $a (Arithmetic << $a 3)) (Assign $a (Arithmetic -- $a)))"},
      {"$a =& $b[0]; $a = &f(); $a =& new A;",
       "(Alias $a (Index $b 0)) (Alias $a (Call f)) (Assign $a (New (ClassName a)))"},
      {"( Integer )$a; (real)$a; (binary)$a; (unset)$a; clone (object)$a;",
       "(Cast int $a) (Cast float $a) (Cast string $a) (Cast null $a) (Clone (Cast object $a))"},
      {"isset($a, $b,); EMPTY($a); @$a;", "(IsSet $a $b) (Not $a) $a"},
      {"match ($a) { 1, 2 => 3, default, => 4, };", "(Match $a (Case 3 1 2) (Case 4))"},
      {"$a |> trim(...) |> $f;", "(CallValue $f (Call trim $a))"},
  });
}

TEST(Expressions, PrecedenceIsPhps) {
  expect_all({
      {"!$a = f();", "(Not (Assign $a (Call f)))"},
      {"$a && $b = f() && $c;", "(And $a (Assign $b (And (Call f) $c)))"},
      {"$a = f() or die;", "(Or (Assign $a (Call f)) (Exit _))"},
      {"(int)$a = f();", "(Cast int (Assign $a (Call f)))"},
      {"(int)$a['k'] . $b;", R"((Concat (Cast int (Index $a "k")) $b))"},
      {"(int)$a ?? $b;", "(Coalesce (Cast int $a) $b)"},
      {"@$a = f(); @f() or g();", "(Assign $a (Call f)) (Or (Call f) (Call g))"},
      {"print $a . $b and f(); print $a && f();",
       "(And (Output (Concat $a $b)) (Call f)) (Output (And $a (Call f)))"},
      {"include 'a' or die;", R"((Include (Or "a" (Exit _))))"},
      {"(include_once $a . 'b') or die;", R"((Or (Include:once (Concat $a "b")) (Exit _)))"},
      {"!$a instanceof B; (object)$a instanceof $b;",
       "(Not (InstanceOf $a (ClassName b))) (InstanceOf (Cast object $a) $b)"},
      {"new $a->b($c); new A()->b();",
       R"((New (Field $a "b") $c) (CallMethod (New (ClassName a)) "b"))"},
      {"$a ? $b : $c ? $d : $e;", "(Conditional (Conditional $a $b $c) $d $e)"},
      {"$a ? $b ? $c : $d : $e = 1;", "(Conditional $a (Conditional $b $c $d) (Assign $e 1))"},
      {"'a' . $b + 1;", R"((Concat "a" (Add $b 1)))"},
      {"$a = &$b && $c;", "(And (Alias $a $b) $c)"},
      {"yield $a or f(); yield from $a or f();",
       "(Or (Yield _ $a) (Call f)) (Or (Yield:spread _ $a) (Call f))"},
      {"$a ?? throw $b ?? $c;", "(Coalesce $a (Throw (Coalesce $b $c)))"},
  });
}

TEST(Expressions, Calls) {
  expect_all({
      {"Trim($a, array: 1, ...$b,); f(&$a);",
       "(Call trim $a (Argument array 1) (Argument:spread $b)) (Call f $a)"},
      {"$f(1)(2); $a->B(); $a?->$m(); A::List();",
       R"((CallValue (CallValue $f 1) 2) (CallMethod $a "b") (CallMethod $a $m) (CallStatic (ClassName a) "list"))"},
      {"f(...); $a->b(...); parent::c(...);",
       R"((Call:no-call f) (CallMethod:no-call $a "b") (CallStatic:no-call BaseClass "c"))"},
      {"new self; new static(1); new ($a . 'b');",
       R"((New OwnClass) (New LateClass 1) (New (Concat $a "b")))"},
      {"clone($a); clone($a, []); $a->b(){0};",
       R"((Clone $a) (Call clone $a Array) (Index (CallMethod $a "b") 0))"},
      {"die($a); EXIT(); eval($a);", "(Exit $a) (Exit _) (Call eval $a)"},
      {"match($a, 1); fn(1); readonly($a); enum();",
       "(Call match $a 1) (Call fn 1) (Call readonly $a) (Call enum)"},
  });
}

TEST(Expressions, Constants) {
  expect_all({
      {"A::Bb; A::CLASS; static::class; $a::class;",
       "(ClassConstant Bb (ClassName a)) (ClassName a) LateClass (Call get_class $a)"},
      {"A::{$b};", R"((Call constant (Concat (ClassName a) "::" $b)))"},
      {"__FILE__; __dir__;\n__LINE__; __CLASS__;", R"(FilePath (Call dirname FilePath) 2 "")"},
  });
}

TEST(Expressions, NamesResolveAsInPhp) {
  expect_all(
      {
          {"f(); \\f(); S\\f(); namespace\\f();",
           R"((Call:or-global n\m\f) (Call f) (Call n\m\s\f) (Call n\m\f))"},
          {"G(); h(); b\\f();", R"((Call x\g) (Call y\f) (Call a\b\f))"},
          {"Kk; C; c; B\\Cc;",
           R"((Constant:or-global n\m\Kk) (Constant y\C) (Constant:or-global n\m\c) (Constant a\b\Cc))"},
          {"new b; new D; new E; new \\E;",
           R"((New (ClassName a\b)) (New (ClassName y\z\list)) (New (ClassName n\m\e)) (New (ClassName e)))"},
          {"const Aa = __NAMESPACE__;", R"((Define n\m\Aa "N\\M"))"},
          {"namespace O; new B;", R"((New (ClassName o\b)))"},
      },
      "<?php namespace N\\M; use \\A\\B; use function X\\g; use Y\\{function f as h, const C, "
      "Z\\List as D,};");
  expect_all({{"namespace A { f(); } namespace { f(); }", R"((Call:or-global a\f) (Call f))"}});
}

}  // namespace
}  // namespace cocoa::testing
