#include "app/cli/commands.h"

#include <iostream>

int main(int argc, char** argv) {
    return ghostwalk::runCommandLine({argv + 1, argv + argc}, std::cout, std::cerr);
}
