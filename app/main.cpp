#include "include/fluxfront/plugin.hpp"

int main(int argc, char** argv) {
    return fluxfront::plugin::run_command_line(argc, argv);
}
