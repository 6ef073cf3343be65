#include <filesystem>

#include "app/inputs.hpp"
#include "reports/calibration_report.hpp"
#include "reports/output_file.hpp"

namespace fluxfront {

CommandResult run_calibrate(const Arguments& arguments) {
    check_output(arguments.out, "--out", ".yaml");
    if (arguments.out && arguments.fit.empty()) {
        throw InputError({}, "--out", "there is nothing to write", "Name keys with --fit.");
    }
    if (arguments.out && !arguments.overwrite && std::filesystem::exists(*arguments.out)) {
        throw InputError({*arguments.out}, "--out", "exists already", "Choose another name, or add --overwrite.");
    }
    const auto [problem, values] = choose_design(arguments);
    print_warnings(problem);
    const Calibration calibration = calibrate(problem, values, read_table(arguments.measurements), arguments.fit);
    if (arguments.out) {
        write_whole(*arguments.out, calibration_yaml(calibration));
    }
    return {calibration_report(calibration)};
}

}  // namespace fluxfront
