# What every program's command line is made of. It knows no command, so the server can use it too.
find_package(CLI11 REQUIRED)
cocoa_layer(command cocoa_base CLI11::CLI11)
