cocoa_layer(php_templates cocoa_php)
