// choke_fluxfront optimize choke.yaml

#include "choke.hpp"

int main(int argc, char** argv) {
    fluxfront::plugin::register_model(choke_model());
    return fluxfront::plugin::run_command_line(argc, argv);
}
