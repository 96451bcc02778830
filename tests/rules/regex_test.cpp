#include "rules/regex.h"

#include <string>

#include <gtest/gtest.h>

namespace cocoa::rules {
namespace {

using namespace flow::chars;
using flow::Chars;

Chars matching(std::string_view pattern) { return analyse_regex(pattern).if_matched; }

TEST(Regex, AnchoredPatternsBoundTheSubject) {
  EXPECT_EQ(matching(R"(/^\d+$/)"), 0);
  EXPECT_EQ(matching(R"(~\A[a-z0-9_]{1,20}\z~i)"), kWord);
  EXPECT_EQ(matching("{^(asc|desc)$}D"), kWord);
  EXPECT_EQ(matching("/^a$|^[[:alpha:] ]*$/"), kWord | kSpace);
  EXPECT_EQ(matching(R"(/^[\p{L}-]+$/u)"), kWord | kPunctuation);
  EXPECT_EQ(matching("/^ [a-z]+ # letters\n $/x"), kWord);
  EXPECT_EQ(matching("/[0-9]+$/A"), 0);
  EXPECT_NE(matching("/^[A-z]+$/") & kBacktick, 0);
}

TEST(Regex, AMissingAnchorLetsAnythingIn) {
  for (const char* pattern : {"/[a-z]+/", "/^[a-z]+/", "/[a-z]+$/", "/^a|b$/", "/^[a-z]+$/m",
                              "/(?m)^a$/", "/(^a)?b$/", "/^a(b$)*/", "/^.*$/s", R"(/^(a)\1$/)"}) {
    EXPECT_NE(matching(pattern) & kLess, 0) << pattern;
  }
}

TEST(Regex, WhatIsNotUnderstoodAllowsAll) {
  for (const std::string& pattern : std::vector<std::string>{
           "", "/", "^a$", "/^a$/q", "/^(a$/", "/^[a$/", "/^(?R)$/", "/^a(*ACCEPT)$/", "/^a{,2}$/",
           "/^" + std::string(3000, '(') + std::string(3000, ')') + "$/"}) {
    const RegexFacts facts = analyse_regex(pattern);
    EXPECT_EQ(facts.if_matched & facts.if_unmatched & facts.after_removal, kAll) << pattern;
  }
}

TEST(Regex, RemovalCountsOnlySingleBytes) {
  EXPECT_EQ(analyse_regex(R"(/\W/si)").after_removal, kWord);
  EXPECT_EQ(analyse_regex(R"(/\D+/)").after_removal, 0);
  EXPECT_EQ(analyse_regex("/[^a-z0-9]*/i").after_removal, kWord);
  EXPECT_EQ(analyse_regex("/'/").after_removal, kAll & ~(kSingleQuote | kUnescapedSingle));
  EXPECT_EQ(analyse_regex("/(<|>)/").after_removal, kAll & ~(kLess | kGreater | kEndTag));
  for (const char* pattern : {"/<script>/", "/^</", "/<{2}/", "/<(?=a)/", R"(#\.\./#)"}) {
    EXPECT_EQ(analyse_regex(pattern).after_removal, kAll) << pattern;
  }
}

TEST(Regex, AFailedSearchProvesAbsence) {
  EXPECT_EQ(analyse_regex("/[^a-z]/").if_unmatched, kWord);
  EXPECT_EQ(analyse_regex(R"(/\.\./)").if_unmatched, kAll & ~kClimb);
  EXPECT_EQ(analyse_regex(R"(/^\.\./)").if_unmatched, kAll);
}

TEST(Regex, ClimbingNeedsTwoDotsInARow) {
  EXPECT_EQ(matching(R"(#^[a-z/]+\.txt$#)") & kClimb, 0);
  EXPECT_NE(matching("#^[a-z/.]+$#") & kClimb, 0);
  EXPECT_NE(matching(R"(#^(\.?[a-z/]*)+$#)") & kClimb, 0);
}

TEST(Regex, AFixedStartDecidesSchemeAndHost) {
  constexpr Chars kBoth = kScheme | kRoot;
  EXPECT_EQ(matching("#^https?://#i") & kBoth, kRoot);
  EXPECT_EQ(matching(R"(#^https://(www\.)?shop\.example/#)") & kBoth, 0);
  EXPECT_EQ(matching(R"(#^https://shop\.example#)") & kBoth, kRoot);
  EXPECT_EQ(matching("#^/#") & kBoth, kRoot);
  EXPECT_EQ(matching("#^/[a-z]#") & kBoth, 0);
  EXPECT_EQ(matching(R"(#^/(?![/\\])#)") & kBoth, 0);
  EXPECT_EQ(matching("#^[a-z]+://#") & kBoth, kBoth);
  EXPECT_EQ(matching("#https://#") & kBoth, kBoth);
}

TEST(Regex, GroupsAreNumberedAsInPhp) {
  EXPECT_EQ(
      analyse_regex(R"(/(?<a>(\d+)-)(?:x)(?=(<))(\w)/)").groups,
      (std::vector<Chars>{kWord | kPunctuation, kPunctuation, 0, kLess | kShellSyntax, kWord}));
}

}  // namespace
}  // namespace cocoa::rules
