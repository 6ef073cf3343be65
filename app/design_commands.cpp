#include "app/inputs.hpp"
#include "app/point_flags.hpp"
#include "models/topologies/external/own_model.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/evaluation/metrics.hpp"
#include "reports/designs/design_report.hpp"
#include "reports/designs/point_report.hpp"
#include "reports/pictures/drawing_svg.hpp"
#include "reports/records/output_file.hpp"

namespace fluxfront {
namespace {

void check_drawing_files(const Arguments& arguments) {
    check_output(arguments.drawing, "--drawing", ".svg");
    check_output(arguments.axial_drawing, "--axial-drawing", ".svg");
    check_output(arguments.unrolled_drawing, "--unrolled-drawing", ".svg");
}

void check_drawing(const Arguments& arguments, const Problem& problem, const Unknowns& unknowns) {
    if (arguments.drawing) {
        require_drawing(problem, unknowns, "--drawing");
    }
}

void write_drawings(const Arguments& arguments, const Problem& problem, const Machine& model) {
    check_drawing(arguments, problem, model.unknowns());
    if (arguments.drawing) {
        write_whole(*arguments.drawing, drawing_svg(model.views->cross_section(), problem.name()));
    }
    const auto draw = [&](const char* flag, const std::string& file, const std::vector<Shape>& shapes) {
        if (shapes.empty()) {
            throw InputError({}, flag, "type " + problem.topology().name + " has no such drawing", "Use --drawing.");
        }
        write_whole(file, drawing_svg(shapes, problem.name()));
    };
    if (arguments.axial_drawing) {
        draw("--axial-drawing", *arguments.axial_drawing, model.views->axial_section());
    }
    if (arguments.unrolled_drawing) {
        draw("--unrolled-drawing", *arguments.unrolled_drawing,
             model.views->unrolled_section({}).value_or(UnrolledSection()).shapes);
    }
}

}  // namespace

CommandResult run_evaluate(const Arguments& arguments) {
    check_drawing_files(arguments);
    check_output(arguments.efficiency_map, "--efficiency-map", ".csv");
    const auto [problem, values] = choose_design(arguments);
    problem.require_duty();
    check_drawing(arguments, problem, problem.unknowns());
    print_warnings(problem);

    SolvedDesign solved = problem.solve(values);
    CommandResult result{design_report(problem, values, solved.evaluation),
                         solved.evaluation.outcome == Outcome::failed ? ExitCode::failure : ExitCode::done};
    if (!solved.performance && !arguments.drawing && !arguments.axial_drawing && !arguments.unrolled_drawing &&
        !arguments.efficiency_map) {
        return result;
    }
    const Candidate candidate = problem.candidate(values);
    if (!solved.machine) {
        solved.machine = problem.build(candidate);  // which says why there is none
    }
    write_drawings(arguments, problem, *solved.machine);
    if (solved.performance) {
        const Unknowns unknowns = unknowns_of(candidate.design, *solved.machine);
        result.report.group("envelope", envelope_report(*solved.performance));
        if (!unknowns.has(Aspect::circuit)) {
            result.report.table("error_signal", error_signal_rows(*solved.performance)).json_only();
        }
        if (arguments.efficiency_map) {
            write_whole(*arguments.efficiency_map, efficiency_map_csv(solved.performance->map(), unknowns));
        }
    }
    return result;
}

CommandResult run_analyze(const Arguments& arguments) {
    OperatingPoint point = point_from_flags(arguments);
    check_drawing_files(arguments);
    const auto [problem, values] = choose_design(arguments);
    check_drawing(arguments, problem, problem.unknowns());
    print_warnings(problem);
    const Candidate candidate = problem.candidate(values);
    const std::unique_ptr<Machine> model = problem.build(candidate);
    write_drawings(arguments, problem, *model);
    if (arguments.torque && model->properties.unknowns.has(Aspect::circuit)) {
        return {shaft_point_report(point.speed, setpoint_from_flags(point, arguments, *model, {}).response)};
    }
    const auto drive = problem.has_section("drive") ? std::optional(drive_of(candidate.design.drive)) : std::nullopt;
    point = point_for_model(point, arguments, problem, *model, drive);
    const Unknowns unknowns = unknowns_of(candidate.design, *model);
    return {point_report(point, model->electromagnetics->analyze(point, drive), model->properties, unknowns, drive)};
}

}  // namespace fluxfront
