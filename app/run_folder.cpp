#include "app/run_folder.hpp"

#include <algorithm>

#include "core/errors.hpp"
#include "core/input/text.hpp"

namespace fluxfront {
namespace {

namespace fs = std::filesystem;

/// Whether the folder is new.
bool make_folder(const fs::path& folder) {
    std::error_code error;
    const bool made = fs::create_directories(folder, error);
    if (error) {
        throw InputError({folder.string()}, "", "cannot be made: " + error.message(),
                         "Name another folder with --out.");
    }
    return made;
}

fs::path new_results_folder(std::string name) {
    constexpr std::size_t longest = 100;
    const auto unsafe = [](char c) { return !is_letter(c) && !is_digit(c) && c != '_'; };
    std::ranges::replace_if(name, unsafe, '-');
    name = name.substr(0, longest);
    for (int number = 1;; ++number) {
        fs::path folder = fs::path("results") / (number == 1 ? name : name + "-" + std::to_string(number));
        if (make_folder(folder)) {
            return folder;
        }
    }
}

}  // namespace

fs::path claim_run_folder(const Arguments& arguments, const std::string& problem_name) {
    if (!arguments.out) {
        return new_results_folder(problem_name);
    }
    fs::path folder = *arguments.out;
    make_folder(folder);
    for (const char* file : {"run.sqlite", "front.csv", "run.log"}) {
        if (fs::exists(folder / file) && !arguments.overwrite) {
            throw InputError({folder.string()}, "", std::string("already holds a ") + file,
                             "Name another folder with --out, or add --overwrite to replace that run.");
        }
        fs::remove(folder / file);
    }
    return folder;
}

}  // namespace fluxfront
