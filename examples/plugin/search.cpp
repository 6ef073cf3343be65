// choke_search choke.yaml RUN_FOLDER

#include <exception>
#include <iostream>

#include "choke.hpp"

int main(int argc, char** argv) {
    if (argc != 3) {
        std::cerr << "usage: choke_search PROBLEM RUN_FOLDER\n";
        return 2;
    }
    try {
        fluxfront::plugin::register_model(choke_model());
        const fluxfront::plugin::Result result = fluxfront::plugin::optimize(argv[1], argv[2], {"--resume"});
        for (const fluxfront::plugin::Design& design : result.front) {
            std::cout << design.metrics.at("mass") << " kg " << design.metrics.at("resistance") << " ohm\n";
        }
        return result.exit_code;
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
        return 1;
    }
}
