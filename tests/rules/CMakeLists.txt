cocoa_test(rules cocoa_rules)
