// Accounts and their tokens.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "service/store/audit.h"

namespace cocoa::service {

enum class Role : std::uint8_t { Owner, Analyser };

std::string_view role_name(Role role);

struct Account {
  std::string name;
  Role role = Role::Owner;
};

struct Token {
  std::string id;
  std::string label;
  Time created_at = 0;
  std::optional<Time> revoked_at;
};

/// The store keeps only the SHA-256 of `secret`. It has 256 random bits, so a slow hash would add
/// nothing.
struct NewToken {
  std::string id;
  std::string secret;
};

inline constexpr std::int64_t kMaxLiveTokens = 100;

/// Gives the account its first token.
NewToken add_account(Database& database, const Account& account);
std::vector<Account> list_accounts(Database& database);

/// Removes the account with its tokens, invitations and audit entries, and an owner's projects if
/// `with_projects`. An analyser's decided requests and advice belong to the owners, and stay; its
/// name then stays taken. This returns when all has gone, and may be run again if it is cut short.
void remove_account(Database& database, const std::string& name, bool with_projects);

NewToken add_token(Database& database, const Actor& actor, const std::string& account,
                   const std::string& label);
std::vector<Token> list_tokens(Database& database, const std::string& account);

/// Revokes one token of the account, or with no `id` all of them.
void revoke_tokens(Database& database, const Actor& actor, const std::string& account,
                   const std::optional<std::string>& id);

/// Whose token this is, unless it is unknown or revoked.
std::optional<Account> authenticate(Database& database, std::string_view secret);

}  // namespace cocoa::service
