#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>

#include <fmt/format.h>

#include "app/inputs.hpp"
#include "core/input/text.hpp"
#include "models/external/own_model.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/evaluation/metrics.hpp"
#include "reports/design_report.hpp"
#include "reports/drawing_svg.hpp"
#include "reports/point_report.hpp"

namespace fluxfront {
namespace {

/// Before any solving. The ending keeps a slip from overwriting a problem file.
void check_output(const std::optional<std::string>& file, const std::string& flag, const std::string& ending) {
    if (!file) {
        return;
    }
    if (!lower_case(*file).ends_with(ending)) {
        throw InputError({}, flag, in_quotes(*file) + " does not end in " + ending, "That is the format written.");
    }
    const std::filesystem::path folder = std::filesystem::absolute(*file).parent_path();
    if (!std::filesystem::is_directory(folder)) {
        throw InputError({}, flag, "there is no folder " + folder.string(), "Make it first.");
    }
}

void write_output(const std::string& file, const std::string& text) {
    if (!(std::ofstream(file, std::ios::binary) << text << std::flush)) {
        throw std::runtime_error(file + " cannot be written: " + std::strerror(errno));
    }
}

void check_drawing(const Arguments& arguments, const Problem& problem, const Unknowns& unknowns) {
    if (arguments.drawing && unknowns.has(Aspect::drawing)) {
        throw InputError({}, "--drawing", "a machine of type " + problem.topology().name + " has no geometry to draw",
                         "Leave the flag out.");
    }
}

/// Builds the model, and draws it if that is asked for.
std::unique_ptr<MachineModel> build_and_draw(const Arguments& arguments, const Problem& problem,
                                             const Candidate& candidate) {
    std::unique_ptr<MachineModel> model = problem.build(candidate);
    check_drawing(arguments, problem, model->properties().unknowns);
    if (arguments.drawing) {
        write_output(*arguments.drawing, drawing_svg(model->drawing(), problem.name()));
    }
    return model;
}

OperatingPoint point_from_flags(const Arguments& arguments) {
    const auto current = [](const std::optional<std::string>& text, const char* flag, const char* unit) {
        return flag_value(text.value_or("0"), {.name = flag, .unit = unit, .min = -1e6, .max = 1e6});
    };
    const auto temperature = [](const std::string& text, const char* flag) {
        return flag_value(text, {.name = flag, .unit = "degC", .min = -100, .max = 350});
    };
    const std::string winding = arguments.temperature.value_or("20");
    const ParameterSpec speed{
        .name = "--speed", .unit = "rpm", .min = 0, .max = 2e6, .help = "To generate, make the torque negative."};
    return {.currents = {current(arguments.id, "--id", "A peak"), current(arguments.iq, "--iq", "A peak"),
                         current(arguments.field_current, "--field-current", "A")},
            .speed = flag_value(arguments.speed.value_or("0"), speed),
            .temperatures = {temperature(winding, "--temperature"),
                             temperature(arguments.magnet_temperature.value_or(winding), "--magnet-temperature")}};
}

}  // namespace

CommandResult run_evaluate(const Arguments& arguments) {
    check_output(arguments.drawing, "--drawing", ".svg");
    check_output(arguments.efficiency_map, "--efficiency-map", ".csv");
    const auto [problem, values] = choose_design(arguments);
    problem.require_duty();
    check_drawing(arguments, problem, problem.unknowns());
    print_warnings(problem);

    const Evaluation evaluation = problem.evaluate(values, EvaluationScope::everything);
    CommandResult result{design_report(problem, values, evaluation),
                         evaluation.outcome == Outcome::failed ? ExitCode::failure : ExitCode::done};
    const bool has_envelope = evaluation.outcome == Outcome::complete && !gives_metrics_only(problem.topology());
    if (!has_envelope && !arguments.drawing && !arguments.efficiency_map) {
        return result;
    }
    const Candidate candidate = problem.candidate(values);
    const std::unique_ptr<MachineModel> model = build_and_draw(arguments, problem, candidate);
    if (has_envelope) {
        const Performance performance(candidate.design, *model);
        result.report.group("envelope", envelope_report(performance));
        if (arguments.efficiency_map) {
            const Unknowns unknowns = unknowns_of(candidate.design, model->properties());
            write_output(*arguments.efficiency_map, efficiency_map_csv(performance.map(), unknowns));
        }
    }
    return result;
}

CommandResult run_analyze(const Arguments& arguments) {
    OperatingPoint point = point_from_flags(arguments);
    check_output(arguments.drawing, "--drawing", ".svg");
    const auto [problem, values] = choose_design(arguments);
    check_drawing(arguments, problem, problem.unknowns());
    if (point.currents.field != 0) {
        throw InputError({}, "--field-current", "type " + problem.topology().name + " has no field winding",
                         "Leave the flag out.");
    }
    const Candidate candidate = problem.candidate(values);
    const std::unique_ptr<MachineModel> model = build_and_draw(arguments, problem, candidate);
    const auto drive = problem.has_section("drive") ? std::optional(drive_of(candidate.design.drive)) : std::nullopt;
    if (arguments.torque) {
        const Demand demand{flag_value(*arguments.torque, {.name = "--torque", .unit = "Nm"}), point.speed};
        if (!drive) {
            throw InputError(problem.where("drive"), "drive", "is missing",
                             "--torque needs it; or give --id and --iq.");
        }
        const Setpoint setpoint = setpoint_for(*model, *drive, demand, point.temperatures);
        if (!setpoint.reached()) {
            throw OutOfReach(fmt::format("{:g} Nm at {:g} rpm is {:.3g} Nm beyond the drive's limits", demand.torque,
                                         demand.speed / rpm, setpoint.shortfall));
        }
        point.currents = setpoint.currents;
    }
    const Unknowns unknowns = unknowns_of(candidate.design, model->properties());
    return {point_report(point, model->analyze(point, drive), model->properties(), unknowns, drive)};
}

}  // namespace fluxfront
