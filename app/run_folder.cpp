#include "app/run_folder.hpp"

#include <algorithm>

#include "core/errors.hpp"
#include "core/input/text.hpp"
#include "optimizers/store/run_reader.hpp"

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

fs::path results_folder(const std::string& name, bool resume) {
    const auto numbered = [&](int number) {
        return fs::path("results") / (number == 1 ? name : name + "-" + std::to_string(number));
    };
    int number = 1;
    while (!make_folder(numbered(number)) && (!resume || fs::exists(numbered(number + 1)))) {
        ++number;
    }
    return numbered(number);
}

fs::path chosen_folder(const Arguments& arguments, const std::string& problem_name) {
    const bool in_place = arguments.resume && !arguments.out && RunReader::is_run(arguments.input);
    return in_place ? folder_of_run(arguments.input) : output_folder(arguments, problem_name);
}

}  // namespace

std::string safe_file_name(std::string name) {
    constexpr std::size_t longest = 100;
    std::ranges::replace_if(
        name, [](char c) { return !is_letter(c) && !is_digit(c) && c != '_'; }, '-');
    return name.substr(0, longest);
}

fs::path output_folder(const Arguments& arguments, const std::string& name) {
    if (!arguments.out) {
        return results_folder(safe_file_name(name), arguments.resume);
    }
    make_folder(*arguments.out);
    return *arguments.out;
}

RunFolder::RunFolder(const Arguments& arguments, const std::string& problem_name)
    : path_(chosen_folder(arguments, problem_name)), lock_(path_) {
    if (arguments.resume) {
        if (!fs::exists(store()) && fs::exists(front())) {
            throw InputError({path_.string()}, "", "holds a front.csv, but no run.sqlite to resume",
                             "Restore that file, or name another folder with --out.");
        }
        return;
    }
    for (const fs::path& file : {store(), front(), log(), page()}) {
        if (fs::exists(file) && !arguments.overwrite) {
            throw InputError({path_.string()}, "", "already holds a " + file.filename().string(),
                             "Name another folder with --out. Or add --resume to go on with that run, or --overwrite "
                             "to replace it.");
        }
    }
    for (const fs::path& file : {page(), front(), store(), log()}) {
        fs::remove(file);
    }
}

fs::path folder_of_run(const fs::path& run) {
    return fs::is_directory(run) ? run : run.has_parent_path() ? run.parent_path() : ".";
}

}  // namespace fluxfront
