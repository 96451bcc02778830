# Reads commits through the `git` program. It changes nothing in a repository.
cocoa_layer(git cocoa_base)
