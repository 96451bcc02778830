cocoa_layer(settings cocoa_report cocoa_rules cocoa_yaml)
