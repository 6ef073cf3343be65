#include "app/commands/flags.hpp"
#include "app/library/evaluate.hpp"
#include "app/library/export.hpp"
#include "reports/designs/design_report.hpp"
#include "reports/designs/point_report.hpp"

namespace fluxfront {
namespace {

library::Drawings drawings_of(const Arguments& arguments) {
    return {arguments.drawing, arguments.axial_drawing, arguments.unrolled_drawing};
}

library::ExportOptions export_options(const Arguments& arguments) {
    library::ExportOptions options{.point = point_of(arguments), .overwrite = arguments.overwrite};
    if (arguments.format) {
        options.format = library::export_format_named(*arguments.format);
    }
    if (arguments.map) {
        options.map = arguments.map == "flux" ? library::ExportedMap::flux : library::ExportedMap::efficiency;
    }
    return options;
}

CommandResult evaluate_and_report(const Arguments& arguments) {
    const library::LoadedDesign design = chosen_design(arguments);
    const SolvedDesign solved = library::evaluate(design, {drawings_of(arguments), arguments.efficiency_map});
    Record report = design_report(design.problem, design.values, solved.evaluation);
    if (solved.performance) {
        const Candidate candidate = design.problem.candidate(design.values);
        report.group("envelope", envelope_report(*solved.performance, heat_limits_of(candidate.design, candidate.limits,
                                                                                     solved.machine->properties)));
        if (!solved.machine->properties.unknowns.has(Aspect::circuit)) {
            report.table("error_signal", error_signal_rows(*solved.performance)).json_only();
        }
    }
    return {report, solved.evaluation.outcome == Outcome::failed ? ExitCode::failure : ExitCode::done};
}

CommandResult analyze_and_report(const Arguments& arguments) {
    const library::PointRequest request = point_of(arguments);
    const library::AnalyzedPoint solved = library::analyze(chosen_design(arguments), request, drawings_of(arguments));
    return {solved.shaft_only
                ? shaft_point_report(solved.point.speed, solved.analysis.response)
                : point_report(solved.point, solved.analysis, solved.properties, solved.unknowns, solved.drive)};
}

CommandResult drawing_what_cannot_be_built(const Arguments& arguments, CommandResult (*command)(const Arguments&)) {
    try {
        return command(arguments);
    } catch (const UnbuildableDesign& design) {
        library::draw_unbuildable(design, drawings_of(arguments));
        throw;
    }
}

}  // namespace

CommandResult run_evaluate(const Arguments& arguments) {
    return drawing_what_cannot_be_built(arguments, evaluate_and_report);
}

CommandResult run_analyze(const Arguments& arguments) {
    return drawing_what_cannot_be_built(arguments, analyze_and_report);
}

CommandResult run_modes(const Arguments& arguments) {
    std::vector<Record> rows;
    for (const auto& [order, frequency] : library::stator_modes(chosen_design(arguments), arguments.bare)) {
        rows.push_back(Record().count("order", order).number("frequency", frequency / (2 * pi), "Hz"));
    }
    return {Record().flag("bare", arguments.bare).table("modes", rows)};
}

CommandResult run_export(const Arguments& arguments) {
    const library::ExportOptions options = export_options(arguments);
    const library::ExportResult result =
        library::export_design(chosen_design(arguments), arguments.out.value_or(""), options);
    Record report;
    if (result.field) {
        const OperatingPoint& point = result.field->point;
        report.number("id", point.currents.d, "A")
            .number("iq", point.currents.q, "A")
            .number("magnet_temperature", point.temperatures.magnet, "degC")
            .number("torque", result.field->torque, "Nm");
        if (point.currents.field != 0) {
            report.number("field_current", point.currents.field, "A");
        }
    }
    if (result.flux_map) {
        report.number("highest_current", result.flux_map->highest_current, "A peak")
            .number("magnet_temperature", result.flux_map->magnet_temperature, "degC");
        if (const std::optional<double> field = result.flux_map->field_current) {
            report.number("field_current", *field, "A");
        }
    }
    return {report.text("format", library::export_format_name(result.format))
                .lines("files", {result.files.begin(), result.files.end()})};
}

}  // namespace fluxfront
