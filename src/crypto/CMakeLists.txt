cocoa_layer(crypto cocoa_base OpenSSL::Crypto)
