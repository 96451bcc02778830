cocoa_test(crypto cocoa_crypto)
