#include "cli/command.h"

int main(int argc, char** argv) { return cocoa::cli::run(argc, argv); }
